# Sourced by the scripts beside it, after they have set $root to the top of the checkout.

fail() {
  echo "echowidth: $*" >&2
  exit 1
}

is_jdk_25() {
  local line
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  while read -r line; do
    case $line in 'JAVA_VERSION="25"'* | 'JAVA_VERSION="25.'*) return 0 ;; esac
  done <"$1/release"
  return 1
}

# The build picks its own collector and class archive. Other settings, such as a proxy, stay.
drop_clashing_java_options() {
  local name word words kept
  for name in JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
    [ -n "${!name:-}" ] || continue
    read -r -d '' -a words <<<"${!name}" || true
    kept=
    for word in ${words[@]+"${words[@]}"}; do
      case $word in -XX:+Use*GC | -Xshare:* | -XX:SharedArchiveFile=*) ;; *) kept+=" $word" ;; esac
    done
    if [ -n "$kept" ]; then export "$name=${kept# }"; else unset "$name"; fi
  done
}

# Exports JAVA_HOME. The Vector API changes between releases, so only 25 will do.
find_jdk() {
  local candidate
  drop_clashing_java_options
  for candidate in "${JAVA_HOME:-}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_jdk_25 "$candidate"; then
      export JAVA_HOME=$candidate
      return
    fi
  done
  if candidate=$(command -v javac) && candidate=$(readlink -f "$candidate") &&
    is_jdk_25 "${candidate%/bin/javac}"; then
    export JAVA_HOME=${candidate%/bin/javac}
    return
  fi
  fail "no JDK 25 found. Install one (Eclipse Temurin 25, or the package openjdk-25-jdk)," \
    "or set JAVA_HOME to where it is."
}

maven() {
  command -v mvn >/dev/null || fail "Maven is not on the PATH. Install it (the package maven)."
  (
    cd "$root" || exit
    # A build is over before the optimising compiler would pay off.
    MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 --sun-misc-unsafe-memory-access=allow \
--enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
  )
}

# Waits for the lock on the modules' target directories, and holds it until this shell ends.
lock_build() {
  mkdir -p "$root/target" && exec 9>>"$root/target/build.lock" ||
    fail "cannot write in $root/target, where the build goes"
  if command -v flock >/dev/null; then flock 9; else perl -e 'flock STDOUT, 2' >&9; fi
}

# build_app DIR: compiles, and lays out in DIR the jars and options that run.sh and the C library use.
build_app() {
  local app=$1
  # Maven would keep a resource whose source is gone.
  rm -rf "$root/src/target/classes" "$root"/src/target/echowidth-*.jar
  maven --quiet -pl src -am -Dquick -Dmaven.test.skip -Dapp.jars="$app/jars" package || return
  cp "$root"/src/target/echowidth-*.jar "$app/jars/" &&
    cp "$root/src/main/launch/jvm.options" "$root/src/main/launch/run.sh" "$app/"
}

# finish_app JAVA DIR [JVM_OPTION...]: fixes the class path and records the ahead-of-time cache.
finish_app() {
  local java=$1 app=$2 jar
  shift 2
  {
    echo "Class-Path: "
    for jar in "$app"/jars/*.jar; do echo " jars/${jar##*/} "; done
  } >"$app/manifest"
  "$JAVA_HOME/bin/jar" --create --file "$app/echowidth.jar" --manifest "$app/manifest" || return
  # Scalar, because classes of a module that is loaded late cannot be cached. The cache only saves
  # time, so a failure here is no reason to stop.
  env -u JAVA_TOOL_OPTIONS -u JDK_JAVA_OPTIONS -u _JAVA_OPTIONS \
    "$java" "@$app/jvm.options" "-XX:AOTCacheOutput=$app/echowidth.aot" -Dechowidth.kernels=scalar "$@" \
    -cp "$app/echowidth.jar" io.echowidth.cli.Training "$app/training" \
    "$root"/src/main/launch/training-*.yaml >"$app/training.log" 2>&1 </dev/null ||
    echo "echowidth: start-up will be slow, as the training run failed: $(cat "$app/training.log")" >&2
  rm -rf "$app/manifest" "$app/training"
}
