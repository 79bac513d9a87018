#!/usr/bin/env python3
"""docs.py COMMAND [PAGE...]

Runs the commands of the README and the manual, and follows their links. Each page gets a folder of
its own, with the example decks. docs/development.md tells the writer of a page what to do.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^(?P<marks>(?:<!-- .* -->\n)*)```(?P<kind>\w*)\n(?P<body>(?s:.*?))^```$", re.M)
GAP = re.compile(r"\[\.\.\.\]|^\s*\.\.\.\s*$", re.M)


def shell(script, folder):
    environment = {**os.environ, "PATH": f"{folder.parent / 'bin'}:{os.environ['PATH']}",
                   "HOME": str(folder), "GITHUB_ACTIONS": ""}
    return subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=folder, timeout=600,
                          env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")


def is_quoted(quote, output):
    """The quote is a part of the output, but for its gaps and its white space."""
    pieces = (re.escape(" ".join(piece.split())) for piece in GAP.split(quote))
    return re.search(".*".join(pieces), " ".join(output.split())) is not None


def session_problems(body, folder):
    first, *steps = re.split(r"^\$ ", body, flags=re.M)
    if first.strip():
        yield "a console block starts with a command; mark bare output as text"
    for step in steps:
        command, _, quote = step.partition("\n")
        shown = re.fullmatch(r"cat ([\w.-]+)", command)
        if shown and not (folder / shown[1]).exists():
            (folder / shown[1]).write_text(quote, encoding="utf-8")
        run = shell(command, folder)
        if not is_quoted(quote, run.stdout) or (run.returncode and not quote):
            yield f"`{command}` exits with {run.returncode}, and prints:\n{run.stdout[:3000]}"


def block_problems(kind, body, marks, folder):
    commands = {"sh": body, "console": " ".join(re.findall(r"^\$ .*", body, re.M))}.get(kind, "")
    if re.search(r"\b(sudo|apt-get|pip|make)\b", commands):
        yield "mark a block that builds or installs as not run, and say what tests it instead"
        return
    if "before" in marks and (run := shell(marks["before"], folder)).returncode:
        yield f"`{marks['before']}` fails:\n{run.stdout}"
    if "file" in marks:
        (folder / marks["file"]).write_text(body, encoding="utf-8")
    if kind == "console":
        yield from session_problems(body, folder)
    elif kind == "sh" and (run := shell(body, folder)).returncode != int(marks.get("status", 0)):
        yield f"the block exits with {run.returncode}:\n{run.stdout[-3000:]}"
    elif kind in ("", "bash", "shell") and re.search(r"^(\$ )?(supernodal|\./run) ", body, re.M):
        yield "mark a block of commands as sh or console"


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def link_problems(page, text):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", text))
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose):
        path = page.parent / target if target else page
        if not path.exists() or (anchor and anchor not in anchors_of(path)):
            yield f"the link to {target}#{anchor} leads nowhere"


def table_problems(text):
    for table in re.findall(r"(?:^\|.*\n)+", BLOCK.sub("", text), re.M):
        rows = table.replace("\\|", "").splitlines()
        if len(rows) < 2 or not rows[1].startswith("| --"):
            yield f"a row is cut off from its table: {rows[0][:60]}"
        for row in rows:
            if row.count("|") != rows[0].count("|") or not row.endswith("|"):
                yield f"a table's row does not fit its heading: {row[:60]}"


def try_page(page, scratch):
    """Returns how many blocks were run, a line for each that was not, and the problems."""
    text, folder = page.read_text(encoding="utf-8"), scratch / page.stem
    name = page.relative_to(ROOT)
    for examples in ("netlists", "reports"):
        shutil.copytree(ROOT / examples, folder / examples)
    (folder / "run").symlink_to(scratch / "bin/supernodal")
    count, left_out = 0, []
    problems = [f"{name}: {problem}"
                for problem in [*link_problems(page, text), *table_problems(text)]]
    for block in BLOCK.finditer(text):
        marks = dict(re.findall(r"<!-- ([\w ]+): (.*) -->", block["marks"]))
        line = text.count("\n", 0, block.start("kind")) + 1
        if "not run" in marks:
            left_out.append(f"{name}:{line}: not run: {marks['not run']}")
            continue
        count += block["kind"] in ("sh", "console")
        for problem in block_problems(block["kind"], block["body"], marks, folder):
            problems.append(f"{name}:{line}: {problem}")
    return count, left_out, problems


def main(command, *names):
    all_pages = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    pages = [Path(name).resolve() for name in names] or all_pages
    with tempfile.TemporaryDirectory() as temporary, ThreadPoolExecutor(2) as pool:
        scratch = Path(temporary)
        (scratch / "bin").mkdir()
        (scratch / "bin/supernodal").symlink_to(Path(command).resolve())
        counts, left_out, problems = zip(*pool.map(lambda page: try_page(page, scratch), pages))
    left_out, problems = sum(left_out, []), sum(problems, [])
    total = f"{sum(counts)} blocks run, {len(left_out)} not run, {len(problems)} problems"
    print(*left_out, *problems, total, sep="\n")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
