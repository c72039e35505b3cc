# find_package(echowidth) gives the target echowidth::echowidth.
if(NOT TARGET echowidth::echowidth)
  get_filename_component(_echowidth_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)
  add_library(echowidth::echowidth SHARED IMPORTED)
  set_target_properties(echowidth::echowidth PROPERTIES
    IMPORTED_LOCATION "${_echowidth_prefix}/lib/libechowidth.so.@VERSION@"
    IMPORTED_SONAME "libechowidth.so.@ABI@"
    INTERFACE_INCLUDE_DIRECTORIES "${_echowidth_prefix}/include")
  unset(_echowidth_prefix)
endif()
