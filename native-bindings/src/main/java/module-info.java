/** LAPACK for Echowidth. Nothing here is meant for other users. */
module io.echowidth.bindings {
  requires static org.jspecify;

  exports io.echowidth.bindings to
      io.echowidth;
}
