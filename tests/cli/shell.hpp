// Runs the built program as a user does: from bash, in an empty folder.
#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <string>

namespace sequoia::cli {

struct Ran {
  int status;
  std::string out;
  std::string err;
};

class Shell : public testing::Test {
 protected:
  Shell();
  ~Shell() override;

  // `sequoia` is on the PATH, $SOURCE is the checkout, and `await COMMAND` repeats a command until it succeeds.
  Ran run(const std::string& script) const;
  int status_of(const std::string& script) const { return run(script).status; }

  void write(const std::string& name, const std::string& text) const;
  // In functional syntax, where :A is <urn:A>.
  void write_ontology(const std::string& name, const std::string& axioms) const;
  std::string read(const std::string& name) const;

 private:
  std::filesystem::path scratch_;
};

}  // namespace sequoia::cli
