#!/bin/sh
# Python with the checkout's agon_arena, whatever copy is installed, and with the current project's agon.
root=$(cd "$(dirname "$0")/../.." && pwd)
export PYTHONPATH="$root/agents/python" PATH="$PWD/node_modules/.bin:$PATH"
# Bytecode is kept, or each start would compile NumPy and the rest again.
export PYTHONPYCACHEPREFIX="$root/.python_cache"
exec "$root/.venv/bin/python" "$@"
