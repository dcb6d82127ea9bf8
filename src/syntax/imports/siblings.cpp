#include "syntax/imports/siblings.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <iterator>

#include "syntax/imports/paths.hpp"
#include "syntax/input_error.hpp"
#include "syntax/readers.hpp"

namespace sequoia::syntax {
namespace {

namespace fs = std::filesystem;

fs::path without_compression(const fs::path& path) {
  const fs::path extension = path.extension();
  return extension == ".gz" || extension == ".xz" || extension == ".bz2" ? path.stem() : path.filename();
}

bool has_extension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
  std::string extension = without_compression(path).extension().string();
  for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return std::ranges::find(extensions, extension) != extensions.end();
}

bool has_usual_extension(const std::string& path) {
  return has_extension(
      path, {"", ".owl", ".rdf", ".rdfs", ".xml", ".ttl", ".n3", ".nt", ".ofn", ".fss", ".owx", ".omn", ".obo"});
}

}  // namespace

bool may_be_ontology(const std::string& path) {
  return has_usual_extension(path) || has_extension(path, {".jsonld", ".json", ".trig", ".nq"});
}

std::vector<std::string> Siblings::declaring(std::string_view iri, const std::string& folder, Reach reach) {
  const std::string_view key = ontology_key(iri);
  const std::string last_segment(key.substr(key.rfind('/') + 1));
  // A file with the very name in the IRI is the one, which also saves reading the others.
  for (const bool by_name : {true, false}) {
    std::vector<std::string> found;
    for (const std::string& path : candidates_in(folder, reach)) {
      if (by_name && without_compression(path) != last_segment) continue;
      if (!declares(path, key, by_name ? std::string::npos : header_reach)) continue;
      if (by_name && reach == Reach::near) return {path};
      if (found.empty() || files_.read(found.front()).view() != files_.read(path).view()) found.push_back(path);
    }
    if (!found.empty()) return found;
  }
  return {};
}

const std::vector<std::string>& Siblings::candidates_in(const std::string& folder, Reach reach) {
  const auto [entry, is_new] = candidates_.try_emplace({folder, reach});
  if (!is_new) return entry->second;
  const auto all = reach == Reach::wide ? files_.below(folder, max_searched_entries) : std::nullopt;
  std::ranges::copy_if(all ? *all : files_.in(folder), std::back_inserter(entry->second),
                       reach == Reach::wide ? may_be_ontology : has_usual_extension);
  return entry->second;
}

bool Siblings::declares(const std::string& path, std::string_view iri, std::size_t size_limit) {
  const auto [entry, is_new] = iris_.try_emplace({path, size_limit});
  if (is_new) {
    try {
      const DocumentHeader header = read_header(files_.open(path, {.size_limit = size_limit}));
      entry->second = {std::string(ontology_key(header.iri)), std::string(ontology_key(header.version_iri))};
    } catch (const InputError&) {
      return false;
    }
  }
  return !iri.empty() && std::find(entry->second.begin(), entry->second.end(), iri) != entry->second.end();
}

}  // namespace sequoia::syntax
