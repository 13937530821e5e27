# shellcheck shell=sh disable=SC2154
# What the program is built from. Sourced, with $root set to the checkout.

# Runs find, with the given tests, over the sources. Folders count too: removing a file changes its folder.
find_sources() (
    cd -- "$root" || exit
    for module in algebra-runtime generator pga mesh-moments mesh-io cli; do
        set -- "$module/pom.xml" "$module/src/main" "$@"
    done
    find pom.xml .mvn "$@" 2>/dev/null || true
)

# Succeeds if the file exists and no source is newer.
is_fresh() {
    [ -f "$1" ] && [ -z "$(find_sources -newer "$1")" ]
}
