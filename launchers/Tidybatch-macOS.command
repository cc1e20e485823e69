#!/bin/sh
# Finder opens a .command file in Terminal.
exec /bin/sh "$(dirname "$0")/Tidybatch-Linux.sh" "$@"
