# shellcheck shell=sh disable=SC2154,SC2086,SC3013
# Starts the program. Sourced, with $jar set to the runnable jar and $cache to a folder for class archives.

# Sets $java.
find_java() {
    folders=${JAVA_HOME:+$JAVA_HOME/bin}
    folders=${folders:-$PATH}:
    while [ -n "$folders" ]; do
        java=${folders%%:*}/java
        folders=${folders#*:}
        if [ -f "$java" ] && [ -x "$java" ]; then
            return
        fi
    done
    echo "bladesmith: no Java in ${JAVA_HOME:-the PATH}; install Java 17 or later, or set JAVA_HOME to it" >&2
    exit 1
}

# In an ASCII locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
choose_locale() {
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) charset=ASCII ;;
        *) charset=$(exec locale charmap 2>/dev/null) || charset=unknown ;;
    esac
    case $charset in
        ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac
}

# Sets $flags. A mesh is a few large arrays: huge pages save most of their page faults, and beside a small young
# generation they are born old and never copied.
choose_flags() {
    flags='-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData'
    flags="$flags -XX:MaxRAMPercentage=75 -XX:+UseTransparentHugePages"
    case "${BLADESMITH_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${_JAVA_OPTIONS-}" in
        *-XX:+Use*GC*) ;;
        *) flags="$flags -XX:+UseSerialGC -XX:MaxNewSize=16m" ;;
    esac
}

# Sets $compiler from the program's arguments. One file is done before the optimising compiler has repaid its work,
# and the quick one leaves the other cores to the program. Folders, long lists and generating run long enough for both.
choose_compiler() {
    compiler=
    [ $# -lt 40 ] && [ "${1-}" != generate ] || return 0
    for argument; do
        [ -d "$argument" ] && return
    done
    # By default, a loop is interpreted 60,000 times before it is compiled.
    compiler='-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000'
}

same_date() {
    [ -e "$1" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Sets $archive to the folder of the class archive that was made for this jar and this Java, if there is one.
find_archive() {
    for archive in "$cache"/classes.*; do
        if [ "$archive/jar" -ef "$jar" ] && same_date "$archive/jar.date" "$jar" &&
            same_date "$archive/java.date" "$java"; then
            return
        fi
    done
    return 1
}

# Archives the classes that a rehearsal loads. The dates come last, so that no other run sees half an archive. They are
# written even if this Java cannot make one, so that it is not asked again.
make_archive() {
    mkdir -p "$cache" || return
    find "$cache" -name 'classes.??????' -type d -prune -mtime +30 -exec rm -rf {} +
    archive=$(mktemp -d "$cache/classes.XXXXXX") || return
    trap 'rm -rf "$archive"; exit 143' HUP INT TERM
    "$java" $flags -XX:DumpLoadedClassList="$archive/list" -cp "$jar" org.bladesmith.cli.Rehearsal &&
        "$java" $flags -Xshare:dump -XX:SharedClassListFile="$archive/list" -XX:SharedArchiveFile="$archive/new" \
            -cp "$jar" &&
        mv "$archive/new" "$archive/shared.jsa"
    ln -s "$jar" "$archive/jar"
    touch -r "$jar" "$archive/jar.date"
    touch -r "$java" "$archive/java.date"
    trap - HUP INT TERM
}

find_java
choose_locale
choose_flags
choose_compiler "$@"
find_archive || make_archive </dev/null >/dev/null 2>&1 || archive=

set -- -cp "$jar" org.bladesmith.cli.Main "$@"
if [ -n "$archive" ] && [ -f "$archive/shared.jsa" ]; then
    set -- -XX:SharedArchiveFile="$archive/shared.jsa" "$@"
fi
progress=false
if [ -t 2 ]; then
    progress=true
fi
set -f
exec "$java" $flags $compiler -Dbladesmith.progress=$progress ${BLADESMITH_OPTS-} "$@"
