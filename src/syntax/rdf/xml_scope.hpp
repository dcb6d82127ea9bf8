// What the elements of an XML document inherit: namespaces, xml:base and xml:lang.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax::rdf {

// Empty if the name has none.
inline std::string_view prefix_of(std::string_view name) {
  const std::size_t colon = name.find(':');
  return name.substr(0, colon == std::string_view::npos ? 0 : colon);
}

inline bool declares_namespace(std::string_view attribute) {
  return attribute == "xmlns" || attribute.starts_with("xmlns:");
}

class XmlScope {
 public:
  // Names and values alternate, up to a null.
  void enter(const char** attributes);
  void leave();

  // Each is empty if there is none. The language is in lower case.
  std::string_view namespace_of(std::string_view prefix) const;
  std::string_view base() const { return bases_.back(); }
  std::string_view language() const { return languages_.back(); }
  // It grows whenever a namespace or the base changes, and is never zero.
  std::size_t version() const { return version_; }

 private:
  using Values = std::vector<std::string>;  // The innermost last.
  struct Binding {
    std::size_t depth;
    Values* values;
  };

  void bind(Values& values, std::string value);

  std::map<std::string, Values, std::less<>> namespaces_;
  Values bases_{""};
  Values languages_{""};
  std::vector<Binding> bindings_;
  std::size_t depth_ = 0;
  std::size_t version_ = 1;
  mutable const std::pair<const std::string, Values>* recent_ = nullptr;  // Most attributes have one prefix.
};

}  // namespace sequoia::syntax::rdf
