// A temporary folder of files to load.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

#include "helpers/reading.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {

class InFolder : public testing::Test {
 protected:
  InFolder() { EXPECT_NE(mkdtemp(folder_.data()), nullptr); }
  ~InFolder() override { std::filesystem::remove_all(folder_); }

  std::string path(const std::string& name) const { return folder_ + "/" + name; }

  std::string write(const std::string& name, const std::string& content) const {
    std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
  }

  owl::Ontology load(const std::string& name) const {
    owl::Ontology ontology;
    syntax::load(path(name), options, ontology);
    return ontology;
  }

  // The axioms, then "KIND: EXAMPLE" for each kind of omission; or only the refusal, without the folder.
  Lines outcome(const std::string& name) const {
    try {
      const owl::Ontology ontology = load(name);
      Lines lines = axioms_of(ontology);
      for (const owl::Omission& omission : ontology.omissions.all())
        lines.push_back(omission.kind + ": " + omission.example);
      return lines;
    } catch (const syntax::InputError& error) {
      const std::string message = error.what();
      return {message.substr(message.starts_with(folder_) ? folder_.size() + 1 : 0)};
    }
  }

  Lines outcome_of(const std::string& content) const {
    write("f", content);
    return outcome("f");
  }

  syntax::LoadOptions options;

 private:
  std::string folder_ = (std::filesystem::temp_directory_path() / "sequoia test XXXXXX").string();
};

// An ontology in functional syntax, called http://t/NAME, that declares the class NAME.
inline std::string module(const std::string& name, const Lines& imports = {}) {
  std::string text = "Ontology(<http://t/" + name + ">";
  for (const std::string& iri : imports) text += " Import(<" + iri + ">)";
  return text + " Declaration(Class(<http://t/" + name + ">)))";
}

inline std::string declared(const std::string& name) { return "Declaration(Class(" + name + "))"; }

}  // namespace sequoia::tests
