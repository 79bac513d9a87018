"""Carries out action.yml as a runner does. GitHub's cache and upload actions are not run."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

DIVIDER = "Divider\nV1 in 0 10\nR1 in out 3k\nR2 out 0 1k\n.op\n"


class Runner:
    def __init__(self, action, workspace, temporary):
        self.action, self.workspace, self.temporary = action, workspace, temporary
        self.definition = yaml.safe_load((action / "action.yml").read_text())
        self.values, self.log = {}, ""

    def fill(self, text):
        return re.sub(r"\$\{\{ (.*?) \}\}", lambda found: self.values[found[1]], text)

    def run_step(self, step):
        files = {name: self.temporary / name for name in ("OUTPUT", "PATH", "STEP_SUMMARY")}
        files["OUTPUT"].write_text("")
        environment = {
            **os.environ,
            **{f"GITHUB_{name}": str(path) for name, path in files.items()},
            **{name: self.fill(value) for name, value in step.get("env", {}).items()},
            "GITHUB_ACTIONS": "true",
            "GITHUB_ACTION_PATH": str(self.action),
            "GITHUB_WORKSPACE": str(self.workspace),
            "RUNNER_TEMP": str(self.temporary),
        }
        command = [step["shell"], "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]]
        result = subprocess.run(
            command, cwd=self.workspace, env=environment, stdout=subprocess.PIPE, text=True
        )
        self.log += result.stdout
        for line in files["OUTPUT"].read_text().splitlines():
            name, value = line.split("=", 1)
            self.values[f"steps.{step['id']}.outputs.{name}"] = value
        return result.returncode

    def run(self, **inputs):
        """The action's output `status`."""
        for name, declared in self.definition["inputs"].items():
            self.values[f"inputs.{name}"] = inputs.get(name, declared["default"])
        status = 0
        for step in self.definition["runs"]["steps"]:
            if "uses" in step:
                assert all(self.fill(value) for value in step["with"].values())
            elif status == 0:
                status = self.run_step(step)
        assert self.fill(self.definition["outputs"]["status"]["value"]) == str(status)
        return status


@pytest.fixture
def runner(tmp_path, checkout, build):
    """With the cache that an earlier job would have left."""
    workspace, temporary = tmp_path / "workspace", tmp_path / "temporary"
    (workspace / "my decks").mkdir(parents=True)
    (workspace / "my decks/good.cir").write_text(DIVIDER)
    temporary.mkdir()
    runner = Runner(checkout, workspace, temporary)
    runner.run_step(runner.definition["runs"]["steps"][0])
    cache = Path(runner.values["steps.build.outputs.folder"])
    cache.mkdir()
    shutil.copy(build / "supernodal", cache)
    (cache / "key").write_text(runner.values["steps.build.outputs.key"])
    return runner


def test_a_match_leaves_reports_and_a_summary_and_builds_nothing(runner):
    assert runner.run() == 0
    reports = runner.workspace / "supernodal-reports"
    assert sorted(os.listdir(reports)) == ["junit.xml", "report.html", "report.xml"]
    assert "    1 deck: 1 match" in (runner.temporary / "STEP_SUMMARY").read_text()
    assert (Path((runner.temporary / "PATH").read_text().strip()) / "supernodal").exists()
    assert not (runner.action / "build/Makefile").exists()


def test_a_failure_is_annotated_and_fails_the_job(runner):
    (runner.workspace / "my decks/bad.cir").write_text(DIVIDER + "*@expect v(out) = 3\n")
    assert runner.run(paths="'my decks/*.cir'\n", options="--reltol 1e-3\n-j 1") == 1
    assert "::error file=my decks/bad.cir,line=6" in runner.log
    summary = (runner.temporary / "STEP_SUMMARY").read_text()
    assert "2 decks" in summary and "::error" not in summary


@pytest.mark.parametrize("paths", ["'$(touch made)' `:>made`", "'absent/*.cir'", "--help", ""])
def test_paths_are_only_paths(runner, paths):
    assert runner.run(paths=paths) == 2
    assert not (runner.workspace / "made").exists()


def test_a_change_of_the_sources_changes_the_key(runner):
    before = runner.values["steps.build.outputs.key"]
    (runner.action / "src/new.c").write_text("")
    runner.run_step(runner.definition["runs"]["steps"][0])
    assert runner.values["steps.build.outputs.key"] != before
