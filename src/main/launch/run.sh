# Sourced by the launcher of a checkout and by that of a package.

# run_echowidth JAVA APP [JVM_OPTION...] -- [ARGUMENT...]
run_echowidth() {
  local java=$1 app=$2 options=() extra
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
  read -r -a extra <<<"${ECHOWIDTH_JAVA_OPTS:-}"
  exec "$java" "@$app/jvm.options" "-XX:AOTCache=$app/echowidth.aot" \
    ${options[@]+"${options[@]}"} ${extra[@]+"${extra[@]}"} \
    -cp "$app/echowidth.jar" io.echowidth.cli.Main "$@"
}
