# Publishes the site on GitHub Pages once CI has passed. docs/publishing.md says how to turn it on.
name: Pages

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    # Only the newest commit of main, so that a rerun of CI cannot bring back an older site.
    if: >-
      github.event_name == 'workflow_dispatch' ||
      (github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha)
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      actions: read
      contents: read
      pages: read
    steps:
      - name: Require that CI has passed on this commit
        if: github.event_name == 'workflow_dispatch'
        run: |
          passed=$(gh run list --workflow ci.yml --commit "$GITHUB_SHA" --status success --json name --jq length)
          if [ "$passed" = 0 ]; then echo "::error::CI has not passed on $GITHUB_SHA"; exit 1; fi
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      # With every tag, since maintenance releases change the manual too.
      - run: git clone --bare https://github.com/git/git.git "$RUNNER_TEMP/git.git"
      - run: >-
          npm run -s cli -- build --site "$PAGES_URL" --repository "$REPOSITORY_URL"
          --official "$RUNNER_TEMP/git.git"
        env:
          PAGES_URL: ${{ steps.pages.outputs.base_url }}
          REPOSITORY_URL: ${{ github.server_url }}/${{ github.repository }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          # A manpage's name may start with a dot, as that of .k5login(5) does.
          include-hidden-files: true

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
