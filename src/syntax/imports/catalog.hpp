// OASIS XML catalogs, as Protégé and ROBOT write them: uri, rewriteURI, their system twins, group and nextCatalog.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax {

class Catalogs {
 public:
  // Reads a catalog and those that it chains to, each only once. Earlier entries win. Throws InputError.
  void add(const std::string& path);

  // The paths and web IRIs that the entries give for an IRI, best first.
  std::vector<std::string> look_up(std::string_view iri) const;

  const std::vector<std::string>& files() const { return files_; }

 private:
  class Reader;
  struct Target {
    std::string reference;
    std::string folder;  // Of the catalog, or its xml:base. That may be a web IRI.
  };

  std::multimap<std::string, Target, std::less<>> exact_;
  std::vector<std::pair<std::string, Target>> rewrites_;  // The longest start first.
  std::vector<std::string> files_;
  std::set<std::string> real_paths_;
};

}  // namespace sequoia::syntax
