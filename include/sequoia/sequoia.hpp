// The Sequoia library: load an ontology, ask about it, and walk its taxonomy.
//
// Classes go by their full IRIs. An object may be used by one thread at a time.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#define SEQUOIA_API __attribute__((visibility("default")))

namespace sequoia {

inline constexpr std::string_view owl_thing = "http://www.w3.org/2002/07/owl#Thing";
inline constexpr std::string_view owl_nothing = "http://www.w3.org/2002/07/owl#Nothing";

// Input that cannot be read, or an IRI that is no class of the taxonomy.
class SEQUOIA_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Consistency { consistent, inconsistent, unknown };

// The inferred class hierarchy. It does not depend on the lifetime of its ontology.
class SEQUOIA_API Taxonomy {
 public:
  Taxonomy(Taxonomy&& other) noexcept;
  Taxonomy& operator=(Taxonomy&& other) noexcept;
  ~Taxonomy();

  // Empty if the taxonomy is complete. Otherwise it names what was left out: all that the taxonomy says still holds,
  // but more may.
  const std::string& incomplete() const;

  // Without owl:Thing and owl:Nothing.
  std::vector<std::string> classes() const;

  // In an inconsistent ontology not even owl:Thing is satisfiable.
  bool is_satisfiable(std::string_view iri) const;
  bool is_subclass(std::string_view sub, std::string_view super) const;

  // The class and those equivalent to it. The first stands for them all among parents and children.
  std::vector<std::string> equivalents(std::string_view iri) const;
  // The direct ones. An unsatisfiable class has none, and is none.
  std::vector<std::string> parents(std::string_view iri) const;
  std::vector<std::string> children(std::string_view iri) const;

  // What `sequoia classify` prints.
  std::string to_string() const;

 private:
  friend class Ontology;
  struct State;
  explicit Taxonomy(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

// An ontology with the imports that are found on this machine. The syntax is detected from the content.
class SEQUOIA_API Ontology {
 public:
  // Both throw Error.
  static Ontology load(const std::string& path);
  static Ontology parse(std::string_view text);

  Ontology(Ontology&& other) noexcept;
  Ontology& operator=(Ontology&& other) noexcept;
  ~Ontology();

  // `unknown` if what had to be left out could make it inconsistent.
  Consistency consistency();
  Taxonomy classify();

 private:
  struct State;
  Ontology();

  std::unique_ptr<State> state_;
};

}  // namespace sequoia
