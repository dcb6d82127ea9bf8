// Finds an import among the files of a folder, by the ontology or version IRI that each declares.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax {

class Siblings {
 public:
  // More than one path means that the folder does not tell which is meant. Files that cannot be read are passed over.
  std::vector<std::string> declaring(std::string_view iri, const std::string& folder);

 private:
  const std::vector<std::string>& candidates_in(const std::string& folder);
  bool declares(const std::string& path, std::string_view iri, std::size_t size_limit);

  std::map<std::string, std::vector<std::string>> candidates_;                    // By folder.
  std::map<std::pair<std::string, std::size_t>, std::vector<std::string>> iris_;  // By path and size limit.
};

}  // namespace sequoia::syntax
