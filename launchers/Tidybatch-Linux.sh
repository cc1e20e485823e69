#!/bin/sh
# Starts Tidybatch, or opens it if it is running. The macOS launcher uses this file too.
home="$(cd "$(dirname "$0")/.." && pwd)"

give_up() {
  if [ -t 0 ]; then
    printf '\nPress Enter to close this window. '
    read -r _
  fi
  exit 1
}

# A double click does not read the settings that put Node.js on a terminal's PATH.
if ! command -v node >/dev/null; then
  PATH="$PATH:/opt/homebrew/bin:/usr/local/bin:$HOME/.volta/bin"
  [ -s "$HOME/.nvm/nvm.sh" ] && . "$HOME/.nvm/nvm.sh"
fi

# From release 14 on, Tidybatch itself can say which one it needs.
if ! node -e 'process.exit(parseInt(process.versions.node) < 14 ? 1 : 0)' 2>/dev/null; then
  echo 'Tidybatch needs a recent Node.js, and this computer has none.' >&2
  echo 'Install the LTS version from https://nodejs.org, then start Tidybatch again.' >&2
  give_up
fi

# An installed package is already built, and has no set-up scripts.
script="$home/server/setup/start.mjs"
[ -f "$script" ] || script="$home/dist/server/main.js"
node "$script" "$@" || give_up
