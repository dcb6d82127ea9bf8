# What `cmake --install` installs, and how `cpack` packs the same files as a .deb.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The portable archive takes only this component.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS sequoia)
install(FILES packaging/sequoia.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/sequoia.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME sequoia)
# Debian's zsh looks in a different folder under /usr than under /usr/local.
install(CODE "
  set(folder site-functions)
  if(CMAKE_INSTALL_PREFIX STREQUAL /usr AND EXISTS /etc/debian_version)
    set(folder vendor-completions)
  endif()
  file(INSTALL \"${PROJECT_SOURCE_DIR}/packaging/sequoia.zsh\" RENAME _sequoia
       DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DATADIR}/zsh/\${folder}\")")
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})
# These are compiled into the program, so no other package brings their notices.
foreach(package libcadical-dev libxxhash-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright.${package}
          COMPONENT notices OPTIONAL)
endforeach()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/sequoia)
install(TARGETS sequoia_library EXPORT sequoia FILE_SET HEADERS INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT sequoia NAMESPACE sequoia:: FILE sequoia-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(sequoia-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/sequoia-config-version.cmake DESTINATION ${package_folder})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The Sequoia project")
  set(CPACK_PACKAGE_DESCRIPTION "Computes the class hierarchy of an OWL 2 ontology, compares two versions,
explains a subsumption, and classifies whole repositories in a batch.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  # These are opened when first needed, so dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "librdf0, libraptor2-0, libcurl3-gnutls, libzip4 | libzip5")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ca-certificates)
  include(CPack)
endif()
