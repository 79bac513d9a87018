name: supernodal
description: Solve SPICE decks and model libraries independently, and compare with ngspice.

inputs:
  paths:
    description: Decks, libraries, folders or patterns, separated by spaces or line breaks. Quote one that has a space.
    default: "."
  options:
    description: Further options of `supernodal check`, such as `--baseline baseline.xml --strict`.
    default: ""
  reports:
    description: The folder for report.xml, junit.xml and report.html.
    default: supernodal-reports
  artifact:
    description: The name under which that folder is uploaded, which must differ between jobs. Empty for no upload.
    default: supernodal-reports

outputs:
  status:
    description: The exit status of `supernodal check`. The step fails unless it is 0.
    value: ${{ steps.check.outputs.status }}

runs:
  using: composite
  steps:
    - name: Name the build
      id: build
      shell: bash
      run: '"$GITHUB_ACTION_PATH/dist/action.sh" name'
    - name: Restore the build
      id: cache
      uses: actions/cache/restore@v4
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ steps.build.outputs.folder }}
    - name: Install supernodal
      shell: bash
      run: '"$GITHUB_ACTION_PATH/dist/action.sh" install'
    - name: Keep the build
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ steps.build.outputs.folder }}
    - name: Check
      id: check
      shell: bash
      # Through the environment, so that no input is ever read as a command.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_OPTIONS: ${{ inputs.options }}
        INPUT_REPORTS: ${{ inputs.reports }}
      run: '"$GITHUB_ACTION_PATH/dist/action.sh" check'
    - name: Upload the reports
      if: ${{ !cancelled() && inputs.artifact != '' }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}
        path: ${{ inputs.reports }}
        if-no-files-found: ignore
