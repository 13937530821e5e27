# shellcheck shell=bash
# Sourced by each step, which starts in the checkout and gets an empty folder, $scratch, outside it.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

maven() {
    mvn --batch-mode --no-transfer-progress "$@"
}

install_packages() {
    local sudo=()
    [ "$(id -u)" -eq 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE... installs Debian's packages if the command is missing.
need() {
    command -v "$1" >/dev/null || install_packages "${@:2}"
}

# Defines the command gradle. Its daemon is listed in a folder of its own, so that --stop ends no other.
need_gradle() {
    micromamba create --yes --quiet --prefix "$scratch/tools" --channel conda-forge --no-deps gradle=9.3.1 >/dev/null
    gradle() {
        "$scratch/tools/bin/gradle" -Dorg.gradle.daemon.registry.base="$scratch/daemons" --quiet --console=plain "$@"
    }
    # A daemon still writes to that list as it ends.
    trap 'gradle --stop; sleep 3; rm -rf "$scratch"' EXIT
}

# measures LAUNCHER... checks that a command measures a 3 x 4 x 5 corner of a box, and says nothing else.
measures() {
    local file="$scratch/pièce d'angle.obj"
    printf 'v 0 0 0\nv 5 0 0\nv 0 4 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n' >"$file"
    "$@" measure "$file" >"$scratch/out" 2>"$scratch/err" || fail "$* exited with $?: $(cat "$scratch/err")"
    grep -Eq '^ +volume +10$' "$scratch/out" || fail "$* printed: $(cat "$scratch/out")"
    [ ! -s "$scratch/err" ] || fail "$* was not quiet: $(cat "$scratch/err")"
}
