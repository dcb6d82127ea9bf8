// Finds an import among the files of a folder, by the ontology or version IRI that each declares.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/imports/files.hpp"

namespace sequoia::syntax {

// A folder with more files and folders below it may be a whole home, and its sub-folders are not searched.
inline constexpr std::size_t max_searched_entries = 2000;

// How much of a file is searched for its header. A folder may hold a whole repository, and a header is near the start.
inline constexpr std::size_t header_reach = 2 << 20;

// By its extension.
bool may_be_ontology(const std::string& path);

// The wide search adds sub-folders, and the syntaxes that are mostly published beside another with the same content.
enum class Reach : bool { near, wide };

class Siblings {
 public:
  explicit Siblings(const Files& files) : files_(files) {}

  // More than one path means that the folder does not tell which is meant. Files that cannot be read are passed over.
  std::vector<std::string> declaring(std::string_view iri, const std::string& folder, Reach reach);

 private:
  const std::vector<std::string>& candidates_in(const std::string& folder, Reach reach);
  bool declares(const std::string& path, std::string_view iri, std::size_t size_limit);

  const Files& files_;
  std::map<std::pair<std::string, Reach>, std::vector<std::string>> candidates_;  // By folder.
  std::map<std::pair<std::string, std::size_t>, std::vector<std::string>> iris_;  // By path and size limit.
};

}  // namespace sequoia::syntax
