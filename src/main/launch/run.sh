# Sourced by the launcher of a checkout and by that of a package. runtime.c does the same for C.

# Adds to $options. Under a ulimit the heap would reserve half of it, and malloc 64 MB for each thread.
fit_address_space() {
  local least=2000000 flag='' limit=0 name kilobytes
  [[ $OSTYPE == linux* ]] || return 0
  while read -r name kilobytes; do
    if [ "$kilobytes" != unlimited ] && ((limit == 0 || kilobytes < limit)); then
      flag=$name limit=$kilobytes
    fi
  done <<<"$(for name in -v -d; do printf '%s ' "$name" && ulimit "$name"; done)"
  [ -n "$flag" ] || return 0
  if ((limit < least)); then
    echo "echowidth: ulimit $flag $limit leaves too little room; raise it to at least $least" >&2
    exit 3
  fi
  options+=("-XX:ErgoHeapSizeLimit=$((limit / 5))k")
  export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-$((limit / least))}
}

# run_echowidth JAVA APP [JVM_OPTION...] -- [ARGUMENT...]
run_echowidth() {
  local java=$1 app=$2 options=() extra cache word
  shift 2
  while [ "$1" != -- ]; do
    options+=("$1")
    shift
  done
  shift
  # Under the plain C locale Java cannot open a file whose name is not ASCII.
  case $OSTYPE:${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    linux*:C | linux*:POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  fit_address_space
  # These are meant for other programs, and Java would announce them.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # Java refuses two collectors, and two kinds of class archive, so ours give way to the user's.
  cache=-XX:AOTCache=$app/echowidth.aot
  read -r -a extra <<<"${ECHOWIDTH_JAVA_OPTS:-}"
  for word in ${extra[@]+"${extra[@]}"}; do
    case $word in
      -XX:+UseSerialGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
        options+=(-XX:-UseParallelGC) ;;
      -Xshare:* | -XX:SharedArchiveFile=*) cache= ;;
    esac
    options+=("$word")
  done
  exec "$java" "@$app/jvm.options" ${cache:+"$cache"} ${options[@]+"${options[@]}"} \
    -cp "$app/echowidth.jar" io.echowidth.cli.Main "$@"
}
