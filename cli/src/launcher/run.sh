# shellcheck shell=sh disable=SC2154
# Starts the program. Sourced, with $jar set to the runnable jar and $cache to a folder for its class archive.

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || java=
if [ ! -x "$java" ]; then
    echo "bladesmith: no Java in ${JAVA_HOME:-the PATH}; install Java 17 or later, or set JAVA_HOME to it" >&2
    exit 1
fi

# In an ASCII locale Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

flags='-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -XX:MaxRAMPercentage=75 -XX:+UseTransparentHugePages'
flags="$flags -Xlog:disable"
case "${BLADESMITH_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) ;;
    *) flags="$flags -XX:+UseSerialGC" ;;
esac

# Archives the classes that a rehearsal loads. If this Java cannot, an empty file says not to try again.
# shellcheck disable=SC2086
make_archive() {
    mkdir -p "$cache" && work=$(mktemp -d "$cache/work.XXXXXX") || return 0
    find "$cache" -name '*.jsa' -mtime +30 -exec rm -f {} + || true
    if ! "$java" $flags -XX:DumpLoadedClassList="$work/list" -cp "$jar" org.bladesmith.cli.Rehearsal ||
        ! "$java" $flags -Xshare:dump -XX:SharedClassListFile="$work/list" -XX:SharedArchiveFile="$work/jsa" -cp "$jar"
    then
        rm -f "$work/jsa"
        touch "$work/jsa"
    fi
    mv -f "$work/jsa" "$archive" || true
    rm -rf "$work"
}

# An archive suits one Java and one jar.
# shellcheck disable=SC2012
key=$(LC_ALL=C TZ=UTC ls -lLni "$java" "$jar" | cksum)
archive=$cache/classes-${key%% *}.jsa
[ -e "$archive" ] || make_archive </dev/null >/dev/null 2>&1

set -- -cp "$jar" org.bladesmith.cli.Main "$@"
if [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" "$@"
fi
progress=false
if [ -t 2 ]; then
    progress=true
fi
set -f
# shellcheck disable=SC2086
exec "$java" $flags -Dbladesmith.progress=$progress ${BLADESMITH_OPTS-} "$@"
