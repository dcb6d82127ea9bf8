#include "syntax/imports/siblings.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <filesystem>

#include "syntax/imports/paths.hpp"
#include "syntax/input_error.hpp"
#include "syntax/readers.hpp"

namespace sequoia::syntax {
namespace {

namespace fs = std::filesystem;

// A folder may hold a whole repository, and a header is near the start.
constexpr std::size_t most_read_of_each = 2 << 20;

fs::path without_compression(const fs::path& path) {
  const fs::path extension = path.extension();
  return extension == ".gz" || extension == ".xz" || extension == ".bz2" ? path.stem() : path.filename();
}

bool may_be_ontology(const fs::path& path) {
  static constexpr auto extensions = std::to_array<std::string_view>(
      {"", ".owl", ".rdf", ".rdfs", ".xml", ".ttl", ".n3", ".nt", ".ofn", ".fss", ".owx", ".omn", ".obo"});
  std::string extension = without_compression(path).extension().string();
  for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return !path.filename().string().starts_with('.') &&
         std::find(extensions.begin(), extensions.end(), extension) != extensions.end() && is_plain_file(path.string());
}

bool same_content(const std::string& first, const std::string& second) {
  return Bytes::read(first, first).view() == Bytes::read(second, second).view();
}

}  // namespace

std::vector<std::string> Siblings::declaring(std::string_view iri, const std::string& folder) {
  const std::string_view key = ontology_key(iri);
  const std::string last_segment(key.substr(key.rfind('/') + 1));
  const std::vector<std::string>& candidates = candidates_in(folder);
  // A file with the very name in the IRI is the one, which also saves reading the others.
  for (const std::string& path : candidates) {
    if (without_compression(path) == last_segment && declares(path, key, std::string::npos)) return {path};
  }
  std::vector<std::string> found;
  for (const std::string& path : candidates) {
    if (declares(path, key, most_read_of_each) && (found.empty() || !same_content(found.front(), path)))
      found.push_back(path);
  }
  return found;
}

const std::vector<std::string>& Siblings::candidates_in(const std::string& folder) {
  const auto [entry, is_new] = candidates_.try_emplace(folder);
  if (!is_new) return entry->second;
  std::error_code error;
  for (fs::directory_iterator file(folder, error); !error && file != fs::directory_iterator(); file.increment(error)) {
    if (may_be_ontology(file->path())) entry->second.push_back(file->path().string());
  }
  std::sort(entry->second.begin(), entry->second.end());
  return entry->second;
}

bool Siblings::declares(const std::string& path, std::string_view iri, std::size_t size_limit) {
  const auto [entry, is_new] = iris_.try_emplace({path, size_limit});
  if (is_new) {
    try {
      const DocumentHeader header =
          read_header(prepare_source(Bytes::read(path, path), path, std::nullopt, size_limit));
      entry->second = {std::string(ontology_key(header.iri)), std::string(ontology_key(header.version_iri))};
    } catch (const InputError&) {
      return false;
    }
  }
  return !iri.empty() && std::find(entry->second.begin(), entry->second.end(), iri) != entry->second.end();
}

}  // namespace sequoia::syntax
