#include "cli/class_lookup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "cli/status.hpp"
#include "cli/words.hpp"
#include "output/escape.hpp"
#include "output/names.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"

namespace sequoia::cli {
namespace {

using owl::Term;

constexpr std::size_t most_suggestions = 5;
constexpr std::size_t most_candidates = 20;

std::string_view unwrapped(std::string_view text, char open, char close) {
  return text.size() > 2 && text.front() == open && text.back() == close ? text.substr(1, text.size() - 2) : text;
}

// GO:0008150 has the local name GO_0008150.
std::string with_underscore(std::string_view id) {
  std::string name(id);
  if (const std::size_t colon = name.find(':'); colon != std::string::npos) name[colon] = '_';
  return name;
}

class Lookup {
 public:
  Lookup(const owl::Ontology& ontology, owl::Kind kind) : ontology_(ontology), kind_(kind) {
    const owl::Terms& terms = ontology.terms;
    classes_ = owl::signature(terms, ontology.axioms, kind);
    std::erase_if(classes_, [&](Term term) { return term <= owl::nothing || owl::is_internal(terms, term); });
    for (const Term term : classes_) local_names_.push_back({output::local_name(terms.text(term)), term});
    if (kind == owl::Kind::Class) classes_.insert(classes_.begin(), {owl::thing, owl::nothing});
    for (const owl::Label& label : ontology.labels) {
      for (const Term term : with_iri(label.iri)) labels_.push_back({label.text, term});
    }
  }

  // Those of the first reading of the name that gives any.
  std::vector<Term> candidates(std::string_view name) const {
    const std::string id = with_underscore(name);
    const std::string_view label = unwrapped(name, '\'', '\'');
    std::vector<Term> found = with_iri(unwrapped(name, '<', '>'));
    if (found.empty()) found = with_prefixed_name(name);
    if (found.empty() && id != name) found = with_iri("http://purl.obolibrary.org/obo/" + id);
    if (found.empty()) found = called(local_names_, id, false);
    if (found.empty()) found = called(labels_, label, false);
    if (found.empty()) found = with_iri(fmt::format("http://www.w3.org/2002/07/owl#{}", name));
    if (found.empty()) found = called(local_names_, id, true);
    if (found.empty()) found = called(labels_, label, true);
    std::sort(found.begin(), found.end(), [&](Term left, Term right) { return iri(left) < iri(right); });
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

  // Slips of the finger come first, and then names that contain the given one.
  std::vector<Term> near_misses(std::string_view name) const {
    std::vector<std::tuple<std::size_t, std::string_view, Term>> scored;
    const auto compare = [&](const std::vector<Alias>& aliases, const std::string& wanted) {
      const std::size_t tolerance = slip_tolerance(wanted.size());
      for (const Alias& alias : aliases) {
        const std::string text = lower_case(alias.text);
        const std::size_t gap = std::max(text.size(), wanted.size()) - std::min(text.size(), wanted.size());
        const std::size_t distance = gap <= tolerance ? edit_distance(wanted, text) : gap;
        const bool contained = wanted.size() > 2 && text.find(wanted) != std::string::npos;
        if (distance <= tolerance || contained) scored.emplace_back(distance, iri(alias.term), alias.term);
      }
    };
    compare(local_names_, lower_case(with_underscore(name)));
    compare(local_names_, lower_case(output::local_name(unwrapped(name, '<', '>'))));
    compare(labels_, lower_case(name));
    std::sort(scored.begin(), scored.end());

    std::vector<Term> best;
    for (const auto& [distance, text, term] : scored) {
      if (best.size() < most_suggestions && std::find(best.begin(), best.end(), term) == best.end())
        best.push_back(term);
    }
    return best;
  }

  std::string listing(std::span<const Term> classes) const {
    output::Labels labels;
    labels.add(ontology_.labels);
    std::string lines;
    for (const Term term : classes.first(std::min(classes.size(), most_candidates))) {
      const std::string_view label = labels.text(iri(term));
      lines += output::printable(label.empty() ? fmt::format("  {}", iri(term))
                                               : fmt::format("  {}  '{}'", iri(term), label)) +
               '\n';
    }
    return lines;
  }

 private:
  struct Alias {
    std::string_view text;
    Term term;
  };

  std::string_view iri(Term term) const { return ontology_.terms.text(term); }

  std::vector<Term> with_iri(std::string_view text) const {
    const Term term = ontology_.terms.find(kind_, text);
    return std::binary_search(classes_.begin(), classes_.end(), term) ? std::vector{term} : std::vector<Term>();
  }

  std::vector<Term> with_prefixed_name(std::string_view name) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos) return {};
    const std::string_view prefix = name.substr(0, colon);
    const std::string rest(name.substr(colon + 1));
    for (const auto& [declared, expansion] : ontology_.prefixes) {
      if (declared == prefix && !with_iri(expansion + rest).empty()) return with_iri(expansion + rest);
    }
    if (prefix == "owl") return with_iri("http://www.w3.org/2002/07/owl#" + rest);
    return prefix.empty() ? called(local_names_, rest, false) : std::vector<Term>();
  }

  static std::vector<Term> called(const std::vector<Alias>& aliases, std::string_view name, bool any_case) {
    const std::string lower = lower_case(name);
    std::vector<Term> found;
    for (const Alias& alias : aliases) {
      if (alias.text.size() != name.size()) continue;
      if (any_case ? lower_case(alias.text) == lower : alias.text == name) found.push_back(alias.term);
    }
    return found;
  }

  const owl::Ontology& ontology_;
  owl::Kind kind_;
  std::vector<Term> classes_;  // Ascending.
  std::vector<Alias> local_names_;
  std::vector<Alias> labels_;
};

}  // namespace

bool is_known(const owl::Ontology& ontology, owl::Kind kind, std::string_view name) {
  return !Lookup(ontology, kind).candidates(name).empty();
}

Term find_entity(const owl::Ontology& ontology, owl::Kind kind, std::string_view name) {
  const bool is_class = kind == owl::Kind::Class;
  const Lookup lookup(ontology, kind);
  const std::vector<Term> found = lookup.candidates(name);
  if (found.size() == 1) return found.front();
  if (!found.empty()) {
    throw UserError(
        fmt::format("{} {} are called '{}'", found.size(), is_class ? "classes" : "object properties", name),
        "Give one of their IRIs:\n" + lookup.listing(found));
  }
  const std::vector<Term> near = lookup.near_misses(name);
  throw UserError(fmt::format("no {} is called '{}'", is_class ? "class" : "object property", name),
                  near.empty() ? "" : "Did you mean:\n" + lookup.listing(near));
}

}  // namespace sequoia::cli
