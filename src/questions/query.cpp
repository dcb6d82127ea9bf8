// Each expression gets a fresh name, and one run of the reasoner places all the names. A definition of a fresh name
// changes nothing that follows about the others, with two exceptions, which are asked apart:
//  - a literal that the ontology does not mention gives the variables of rules another value;
//  - an expression that cannot be handled exactly would put its mark on every reply.
#include "questions/query.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cassert>
#include <optional>
#include <set>

#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "reasoner/reasoner.hpp"
#include "support/lists.hpp"
#include "support/sorted.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;
using taxonomy::Position;

std::set<std::string> kinds_of(const owl::Omissions& omissions) {
  std::set<std::string> kinds;
  for (const owl::Omission& omission : omissions.all()) kinds.insert(omission.kind);
  return kinds;
}

// The vertices that one edge or more lead to, without going on from those where it `stops`.
template <typename Stops>
std::vector<Position> beyond(const taxonomy::Graph& graph, std::vector<Position> pending, const Stops& stops) {
  std::vector<bool> seen(graph.size());
  std::vector<Position> reached;
  while (!pending.empty()) {
    const Position vertex = pending.back();
    pending.pop_back();
    for (const Position next : graph[vertex]) {
      if (seen[next]) continue;
      seen[next] = true;
      reached.push_back(next);
      if (!stops(next)) pending.push_back(next);
    }
  }
  return reached;
}

std::vector<Position> beyond(const taxonomy::Graph& graph, std::vector<Position> starts) {
  return beyond(graph, std::move(starts), [](Position) { return false; });
}

}  // namespace

// What one run of the reasoner found.
class Inquiry::Round {
 public:
  Round(owl::Terms& terms, std::span<const Term> given, std::span<const Term> expressions, Query query,
        const reasoner::Options& options)
      : terms_(terms), query_(query) {
    std::vector<Term> axioms(given.begin(), given.end());
    for (const Term expression : expressions) names_.push_back(define(expression, axioms));
    reasoner::Reasoner reasoner(terms, axioms, options);
    consistent_ = reasoner.is_consistent();
    if (consistent_ && (query.relatives != Relatives::instances || query.direct)) arrange(reasoner.classify());
    if (consistent_ && query.relatives == Relatives::instances) list_instances(reasoner.realise());
    omissions_ = reasoner.omissions();
  }

  // One for each expression.
  std::span<const Term> names() const { return names_; }
  const owl::Omissions& omissions() const { return omissions_; }

  Reply reply(Term name) const {
    if (!consistent_) return {false, {}, omissions_};
    std::vector<Term> entities = query_.relatives == Relatives::instances ? instances(name) : classes(name);
    std::ranges::sort(entities, {}, [&](Term entity) { return terms_.text(entity); });
    return {true, std::move(entities), omissions_};
  }

 private:
  // Half a definition often suffices, and the other half may need a choice: `r only B` does, below its name.
  Term define(Term expression, std::vector<Term>& axioms) {
    if (terms_.kind(expression) == Kind::Class) return expression;
    const Term name = owl::fresh_name(terms_, Kind::Class);
    fresh_.insert(name);
    const bool needs_both = query_.direct || query_.relatives == Relatives::equivalents;
    const bool looks_up = query_.relatives == Relatives::superclasses;
    if (needs_both || looks_up) axioms.push_back(terms_.make(Kind::SubClassOf, {name, expression}));
    if (needs_both || !looks_up) axioms.push_back(terms_.make(Kind::SubClassOf, {expression, name}));
    return name;
  }

  // The graphs get one more vertex, for owl:Nothing and its equivalents.
  void arrange(const taxonomy::Subsumptions& subsumptions) {
    const taxonomy::Taxonomy& taxonomy = taxonomy_.emplace(terms_, subsumptions);
    const taxonomy::Graph below = taxonomy.parents().reversed();
    parents_ = taxonomy.parents();
    std::vector<Lists<Term>::Entry> members{{taxonomy.size(), owl::nothing}};
    for (Position position = 0; position < taxonomy.size(); ++position) {
      if (taxonomy.is_node(position) && below[position].empty()) parents_.add(position);
      const Term name = taxonomy.term(position);
      if (!fresh_.contains(name)) members.emplace_back(vertex_of(name), name);
    }
    parents_.end_row();
    children_ = parents_.reversed();
    members_ = Lists<Term>(parents_.size(), members);
  }

  void list_instances(const reasoner::Realisation& realisation) {
    std::vector<Lists<Term>::Entry> instances;
    for (const auto& [individual, list] : realisation.individuals) {
      instances.emplace_back(index(owl::thing), individual);
      for (const Term type : realisation.classes[list]) instances.emplace_back(index(type), individual);
    }
    instances_ = Lists<Term>(terms_.size(), instances);
  }

  Position bottom() const { return taxonomy_->size(); }
  Position vertex_of(Term name) const {
    assert(name == owl::nothing || taxonomy_->find(name) != taxonomy::nowhere);
    return std::min(taxonomy_->node_of(name), bottom());
  }

  // It looks through the vertices that only other expressions have made.
  std::vector<Position> nearest(const taxonomy::Graph& graph, Position start) const {
    const auto is_named = [&](Position vertex) { return !members_[vertex].empty(); };
    std::vector<Position> found = beyond(graph, {start}, is_named);
    std::erase_if(found, std::not_fn(is_named));
    std::vector<bool> is_farther(graph.size());
    for (const Position vertex : beyond(graph, found)) is_farther[vertex] = true;
    std::erase_if(found, [&](Position vertex) { return is_farther[vertex]; });
    return found;
  }

  std::vector<Term> classes(Term name) const {
    const Position own = vertex_of(name);
    std::vector<Position> vertices{own};
    const taxonomy::Graph& graph = query_.relatives == Relatives::subclasses ? children_ : parents_;
    if (query_.relatives != Relatives::equivalents) {
      if (query_.direct) vertices.clear();
      append(vertices, query_.direct ? nearest(graph, own) : beyond(graph, {own}));
    }
    if (query_.relatives == Relatives::subclasses) std::erase(vertices, bottom());
    std::vector<Term> found;
    for (const Position vertex : vertices) append(found, members_[vertex]);
    return found;
  }

  std::vector<Term> instances(Term name) const {
    std::vector<Term> found;
    append(found, instances_[index(name)]);
    if (!query_.direct) return found;
    absl::flat_hash_set<Term> indirect;
    for (const Position vertex : nearest(children_, vertex_of(name))) {
      for (const Term individual : instances_[index(members_[vertex].front())]) indirect.insert(individual);
    }
    std::erase_if(found, [&](Term individual) { return indirect.contains(individual); });
    return found;
  }

  owl::Terms& terms_;
  Query query_;
  std::vector<Term> names_;
  absl::flat_hash_set<Term> fresh_;
  bool consistent_ = true;
  owl::Omissions omissions_;

  std::optional<taxonomy::Taxonomy> taxonomy_;
  taxonomy::Graph parents_;
  taxonomy::Graph children_;
  Lists<Term> members_;    // By vertex, without the fresh names.
  Lists<Term> instances_;  // By class.
};

Inquiry::Inquiry(owl::Terms& terms, std::span<const Term> axioms, Query query, const reasoner::Options& options)
    : terms_(terms),
      axioms_(axioms),
      query_(query),
      options_(options),
      has_rules_(std::ranges::any_of(axioms, [&](Term axiom) { return terms.kind(axiom) == Kind::DLSafeRule; })) {
  if (has_rules_) mentioned_ = owl::occurring_terms(terms, axioms);
}

Inquiry::~Inquiry() = default;

std::vector<Reply> Inquiry::ask(std::span<const Term> expressions) {
  std::vector<Reply> replies(expressions.size());
  std::vector<std::size_t> together;
  for (std::size_t position = 0; position < expressions.size(); ++position) {
    if (widens_rules(expressions[position])) {
      ask_together(expressions, std::array{position}, replies);
    } else {
      together.push_back(position);
    }
  }
  if (!together.empty()) ask_together(expressions, together, replies);
  return replies;
}

const Inquiry::Round& Inquiry::without_definitions() {
  if (without_definitions_ == nullptr)
    without_definitions_ = std::make_unique<Round>(terms_, axioms_, std::span<const Term>(), query_, options_);
  return *without_definitions_;
}

void Inquiry::ask_together(std::span<const Term> expressions, std::span<const std::size_t> chosen,
                           std::vector<Reply>& replies) {
  std::vector<Term> asked;
  for (const std::size_t position : chosen) asked.push_back(expressions[position]);
  if (std::ranges::all_of(asked, [&](Term expression) { return terms_.kind(expression) == Kind::Class; })) {
    for (const std::size_t position : chosen) replies[position] = without_definitions().reply(expressions[position]);
    return;
  }

  auto round = std::make_unique<Round>(terms_, axioms_, asked, query_, options_);
  const bool shares_a_mark = chosen.size() > 1 && !round->omissions().empty() &&
                             kinds_of(round->omissions()) != kinds_of(without_definitions().omissions());
  if (shares_a_mark) {
    round.reset();
    ask_together(expressions, chosen.first(chosen.size() / 2), replies);
    ask_together(expressions, chosen.subspan(chosen.size() / 2), replies);
    return;
  }
  for (std::size_t rank = 0; rank < chosen.size(); ++rank) replies[chosen[rank]] = round->reply(round->names()[rank]);
}

bool Inquiry::widens_rules(Term expression) const {
  if (!has_rules_ || (index(expression) < mentioned_.size() && mentioned_[index(expression)])) return false;
  const Kind kind = terms_.kind(expression);
  return kind == Kind::Literal || kind == Kind::NamedIndividual ||
         std::ranges::any_of(terms_.operands(expression), [&](Term operand) { return widens_rules(operand); });
}

}  // namespace sequoia::questions
