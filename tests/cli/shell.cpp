#include "cli/shell.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace sequoia::cli {

Shell::Shell() {
  std::string pattern = std::filesystem::temp_directory_path() / "sequoia-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a folder for the test");
  scratch_ = pattern;
  std::filesystem::create_directory(scratch_ / "home");
}

Shell::~Shell() {
  std::error_code ignored;
  std::filesystem::remove_all(scratch_, ignored);
}

Ran Shell::run(const std::string& script) const {
  write("../script", "PATH='" SEQUOIA_PROGRAM_DIR "':$PATH\nSOURCE='" SEQUOIA_TEST_DIR
                     "/..'\n"
                     "export TERM=xterm LC_ALL=C; unset NO_COLOR\n"
                     "await() { for _ in $(seq 1200); do eval \"$1\" && return; sleep 0.05; done; exit 99; }\n" +
                         script);
  const std::string command =
      "cd '" + scratch_.string() + "/home' && env --default-signal bash ../script </dev/null >../out 2>../err";
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("../out"), read("../err")};
}

void Shell::write(const std::string& name, const std::string& text) const {
  const std::filesystem::path path = scratch_ / "home" / name;
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path) << text;
}

void Shell::write_ontology(const std::string& name, const std::string& axioms) const {
  write(name,
        "Prefix(:=<urn:>) Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\n"
        "Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>) Prefix(obo:=<http://purl.obolibrary.org/obo/>)\n"
        "Ontology(" +
            axioms + ")\n");
}

std::string Shell::read(const std::string& name) const {
  std::ostringstream text;
  text << std::ifstream(scratch_ / "home" / name).rdbuf();
  return text.str();
}

}  // namespace sequoia::cli
