#!/bin/sh
# Usage: build.sh ROOT CACHE
# Brings CACHE/bladesmith.jar up to date. It is a copy, replaced by renaming, so a build never disturbs a run.
set -eu
root=$1
cache=$2

# shellcheck source=cli/src/launcher/sources.sh
. "$root/cli/src/launcher/sources.sh"

fail() {
    echo "bladesmith: $1"
    exit 1
}

# The lock is a link to its holder's process number, so one that a dead process left can be told from a live one.
take_lock() {
    until ln -s $$ "$cache/lock" 2>/dev/null; do
        holder=$(readlink "$cache/lock") || { [ -w "$cache" ] && continue; } || fail "cannot write to $cache"
        if kill -0 "$holder" 2>/dev/null || ps -p "$holder" >/dev/null 2>&1; then
            sleep 1
        elif [ "$(readlink "$cache/lock")" = "$holder" ]; then
            rm -f "$cache/lock"
        fi
    done
    trap 'rm -f "$cache/lock"' EXIT
    trap 'exit 1' HUP INT TERM
}

build() {
    command -v mvn >/dev/null || fail "building needs Maven, and mvn is not on the PATH"
    echo "bladesmith: building, which takes about half a minute the first time"
    (cd -P "$root/" && mvn --batch-mode --quiet -Plauncher -Dquick -Dmaven.test.skip=true --projects cli --also-make package) ||
        fail "the build failed"
}

mkdir -p "$cache"
take_lock
touch "$cache/started"

# Dates also change when content does not, and can lie in the future. The content decides.
fingerprint=$( (find_sources -type f -exec cksum {} +) | LC_ALL=C sort | cksum)
if [ ! -f "$cache/bladesmith.jar" ] || [ "$fingerprint" != "$(cat "$cache/fingerprint" 2>/dev/null)" ]; then
    build
    cp "$root/cli/target/lean/bladesmith.jar" "$cache/next.jar"
    mv -f "$cache/next.jar" "$cache/bladesmith.jar"
    rm -rf "$cache"/classes.*
    echo "$fingerprint" >"$cache/fingerprint"
fi
mv -f "$cache/started" "$cache/checked"
