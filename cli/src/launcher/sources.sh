# shellcheck shell=sh disable=SC2154
# What the program is built from. Sourced, with $root set to the checkout.

# Replaces the calling subshell with find, run over the sources with the given tests.
find_sources() {
    cd -P "$root/" || exit
    for module in algebra-runtime generator pga mesh-tools mesh-moments mesh-io cli; do
        set -- "$module/pom.xml" "$module/src/main" "$@"
    done
    exec find pom.xml .mvn "$@"
}

# Succeeds if the file exists and no source is newer. Folders count too: removing a file changes its folder.
is_fresh() {
    [ -f "$1" ] && [ -z "$(find_sources -newer "$1")" ]
}
