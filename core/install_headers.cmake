# Installs the headers that installed_headers.txt lists, and one for each row of released/paths.txt.

set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/rcam)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS installed_headers.txt
                                                               released/paths.txt)

function(install_header file path)
  cmake_path(GET path PARENT_PATH folder)
  install(FILES ${file} DESTINATION ${header_dir}/${folder})
endfunction()

file(STRINGS installed_headers.txt headers REGEX "^[^#]")
file(STRINGS released/paths.txt rows REGEX "^[^#]")

foreach(row IN LISTS rows)
  separate_arguments(includes UNIX_COMMAND "${row}")
  list(POP_FRONT includes path)
  if(path IN_LIST headers)
    list(REMOVE_ITEM headers ${path})
    install_header(${path} released/current/${path})
    list(PREPEND includes released/current/${path})
  endif()
  list(TRANSFORM includes REPLACE "(.+)" "#include \"\\1\"\n")
  string(JOIN "" text "#pragma once\n" ${includes})
  set(forwarder ${CMAKE_CURRENT_BINARY_DIR}/released/${path})
  file(CONFIGURE OUTPUT ${forwarder} CONTENT "${text}")
  install_header(${forwarder} ${path})
endforeach()

foreach(path IN LISTS headers)
  install_header(${path} ${path})
endforeach()
