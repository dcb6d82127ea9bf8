#include "helpers/generator.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "helpers/data_generator.hpp"
#include "helpers/random.hpp"
#include "helpers/sample.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;

// Where an expression stands. Without disjunction, each side gets only the constructors that are Horn there.
enum class Side { left, right, both };

// Random choices are made in braced lists or in statements of their own, since those have an order of evaluation.
class Generator {
 public:
  Generator(const Profile& profile, std::uint64_t seed, owl::Terms& terms)
      : profile_(profile), random_(seed), terms_(terms), data_(terms, random_, profile.features) {
    classes_ = entities(Kind::Class, "ABCDEFGHIJKLMNOPQRST",
                        random_.between(profile.most_classes / 2 + 1, profile.most_classes));
    individuals_ = entities(Kind::NamedIndividual, "abcd", random_.between(2, 4));
    simple_roles_ = entities(Kind::ObjectProperty, "rsv", random_.between(1, is_dense() ? 2 : 3));
    if (has(feature::hierarchy)) simple_roles_ = entities(Kind::ObjectProperty, "rsvwxyz", 7);
    if (has(feature::transitivity))
      complex_roles_ = entities(Kind::ObjectProperty, "tu", random_.between(has(feature::paths) ? 2 : 0, 2));
  }

  std::vector<Term> axioms() {
    std::vector<Term> result;
    for (std::size_t i = random_.between(3, profile_.most_axioms); i > 0; --i) result.push_back(axiom());
    for (std::size_t i = random_.between(0, simple_roles_.size() + complex_roles_.size()); i > 0; --i) {
      result.push_back(role_axiom());
    }
    if (has(feature::merging)) {
      result.push_back(make(Kind::FunctionalObjectProperty, {simple_role()}));
      result.push_back(make(Kind::SubObjectPropertyOf, {simple_role(), simple_role()}));
    }
    for (std::size_t i = 0; has(feature::hierarchy) && i < 6; ++i) {
      result.push_back(make(Kind::SubObjectPropertyOf, {simple_role(), simple_role()}));
    }
    for (std::size_t i = 0; has(feature::paths) && i < 4; ++i) result.push_back(complex_role_axiom(i % 2));
    // Defined classes make what holds of expressions show in the hierarchy.
    for (const Term name : entities(Kind::Class, "WXYZ", random_.between(1, 4))) {
      const Kind kind = random_.percent(60) ? Kind::EquivalentClasses : Kind::SubClassOf;
      result.push_back(make(kind, {expression(kind == Kind::SubClassOf ? Side::left : Side::both, 2), name}));
    }
    return result;
  }

 private:
  bool has(unsigned features) const { return (profile_.features & features) == features; }
  bool is_dense() const { return has(feature::crowding) || has(feature::merging) || has(feature::paths); }
  Term make(Kind kind, std::initializer_list<Term> operands) { return terms_.make(kind, operands); }

  std::vector<Term> entities(Kind kind, std::string_view letters, std::size_t count) {
    std::vector<Term> result;
    for (const char letter : letters.substr(0, count)) {
      result.push_back(terms_.leaf(kind, std::string(sample_namespace) + letter));
    }
    return result;
  }

  Term individual() { return random_.pick(individuals_); }
  Term maybe_inverse(Term role) { return has(feature::inverses) && random_.percent(30) ? terms_.inverse(role) : role; }
  Term simple_role() { return role_below(0); }
  Term any_role() { return role_below(complex_roles_.size()); }

  // A simple role, or one of the first few complex ones. Inclusions only lead upwards, which keeps chains regular.
  Term role_below(std::size_t level) {
    const std::size_t position = random_.below(simple_roles_.size() + level);
    const bool is_simple = position < simple_roles_.size();
    return maybe_inverse(is_simple ? simple_roles_[position] : complex_roles_[position - simple_roles_.size()]);
  }

  Term named_class() {
    if (random_.percent(6)) return random_.percent(85) ? owl::thing : owl::nothing;
    return random_.pick(classes_);
  }

  Term expression(Side side, int depth) {
    if (has(feature::disjunction)) side = Side::both;
    if (depth == 0 || random_.percent(25)) return named_class();
    std::vector<Term>& earlier = earlier_[static_cast<std::size_t>(side)];
    if (!earlier.empty() && random_.percent(15)) return random_.pick(earlier);
    const Term result = compound(side, depth - 1);
    earlier.push_back(result);
    return result;
  }

  Term compound(Side side, int depth) {
    if (has(feature::crowding) && depth > 0 && random_.percent(50)) return cardinality(depth);
    if (has(feature::data) && random_.percent(30)) return data_.restriction();
    if ((has(feature::merging) || has(feature::paths)) && random_.percent(45)) {
      const Term role = has(feature::paths) ? any_role() : simple_role();
      return make(Kind::ObjectSomeValuesFrom, {role, expression(side, depth + (random_.percent(30) ? 1 : 0))});
    }
    while (true) {
      if (const Term result = try_compound(side, depth); result != none<Term>) return result;
    }
  }

  Term try_compound(Side side, int depth) {
    const auto operand = [&] { return expression(side, depth); };
    const bool left = has(feature::disjunction) || side == Side::left;
    const bool right = has(feature::disjunction) || side == Side::right;
    const std::size_t choice = random_.below(23);
    if (choice < 5) return make(Kind::ObjectSomeValuesFrom, {any_role(), operand()});
    if (choice < 8) return make(Kind::ObjectIntersectionOf, {operand(), operand()});
    if (choice < 10) return left ? make(Kind::ObjectUnionOf, {operand(), operand()}) : none<Term>;
    if (choice < 11) return right ? make(Kind::ObjectComplementOf, {expression(Side::left, depth)}) : none<Term>;
    if (choice < 14) {
      return right && has(feature::inverses) ? make(Kind::ObjectAllValuesFrom, {any_role(), operand()}) : none<Term>;
    }
    if (choice < 18) return right && has(feature::counting) ? cardinality(depth) : none<Term>;
    if (choice < 19) return has(feature::self) ? make(Kind::ObjectHasSelf, {simple_role()}) : none<Term>;
    return has(feature::nominals) ? nominal(left, side, depth) : none<Term>;
  }

  Term cardinality(int depth) {
    const Kind kind = random_.pick({Kind::ObjectMinCardinality, Kind::ObjectMinCardinality, Kind::ObjectMaxCardinality,
                                    Kind::ObjectMaxCardinality, Kind::ObjectExactCardinality});
    const bool bounds = kind != Kind::ObjectMinCardinality;
    std::size_t number = random_.percent(4) ? 0 : random_.between(1, profile_.largest_number + (bounds ? 0 : 1));
    if (bounds && !has(feature::disjunction)) number = std::min<std::size_t>(number, 1);
    const Side side = !bounds ? Side::right : kind == Kind::ObjectMaxCardinality ? Side::left : Side::both;
    const Term filler = random_.percent(35) ? owl::thing : expression(side, depth);
    return make(kind, {terms_.number(number), simple_role(), filler});
  }

  // Lower bounds, and an upper bound that is too small for them all to have neighbours of their own.
  Term crowd() {
    const Term role = simple_role();
    const auto bound = [&](Kind kind, std::size_t number, std::size_t percent_unqualified) {
      return make(kind, {terms_.number(number), random_.percent(85) ? role : simple_role(),
                         random_.percent(percent_unqualified) ? owl::thing
                                                              : expression(Side::both, random_.percent(35) ? 1 : 0)});
    };
    std::vector<Term> bounds;
    std::size_t sum = 0;
    std::size_t largest = 0;
    for (std::size_t i = random_.between(2, 3); i > 0; --i) {
      const std::size_t number = random_.between(1, profile_.largest_number);
      bounds.push_back(bound(Kind::ObjectMinCardinality, number, 5));
      sum += number;
      largest = std::max(largest, number);
    }
    bounds.push_back(bound(Kind::ObjectMaxCardinality, random_.between(largest, sum - 1), 70));
    if (random_.percent(40)) bounds.push_back(bound(Kind::ObjectMaxCardinality, random_.between(1, largest), 0));
    return terms_.make(Kind::ObjectIntersectionOf, bounds);
  }

  Term nominal(bool may_branch, Side side, int depth) {
    const std::size_t choice = random_.below(20);
    if (choice == 0) return make(Kind::ObjectSomeValuesFrom, {owl::top_object_property, expression(side, depth)});
    if (choice < 9) return make(Kind::ObjectHasValue, {any_role(), individual()});
    if (choice < 14 && may_branch) return make(Kind::ObjectOneOf, {individual(), individual()});
    return make(Kind::ObjectOneOf, {individual()});
  }

  Term axiom() {
    if (has(feature::bounds) && random_.percent(70)) {
      const Term name = random_.pick(classes_);
      return data_.definition(name, random_.pick(classes_));
    }
    if (has(feature::definitions) && random_.percent(65)) {
      if (random_.percent(60))
        return make(Kind::EquivalentClasses, {random_.pick(classes_), expression(Side::both, 2)});
      return make(Kind::SubClassOf, {random_.pick(classes_), cardinality(0)});
    }
    if (has(feature::assertions) && random_.percent(35)) return assertion();
    if (has(feature::data) && random_.percent(20)) return data_.property_axiom();
    if ((has(feature::nominals) || has(feature::data)) && random_.percent(5)) return key();
    if (has(feature::crowding) && random_.percent(45)) return make(Kind::SubClassOf, {random_.pick(classes_), crowd()});
    const std::size_t choice = random_.below(40);
    if (choice < 24) return make(Kind::SubClassOf, {random_.pick(classes_), expression(Side::right, 2)});
    if (choice < 31) return make(Kind::SubClassOf, {expression(Side::left, 2), expression(Side::right, 1)});
    if (choice < 34) return make(Kind::EquivalentClasses, {random_.pick(classes_), expression(Side::both, 2)});
    if (choice < 36) return disjointness();
    if (choice < 37 && has(feature::data)) return make(Kind::DataPropertyDomain, {data_.property(), named_class()});
    const Kind kind = random_.pick({Kind::ObjectPropertyDomain, Kind::ObjectPropertyRange});
    return make(kind, {any_role(), expression(Side::right, 1)});
  }

  // Operands differ, since tools disagree on whether a repeated one counts twice.
  std::vector<Term> some_of(std::vector<Term> terms, std::size_t count) {
    random_.shuffle(terms);
    terms.resize(std::min(count, terms.size()));
    return terms;
  }

  Term disjointness() {
    if (has(feature::disjunction) && random_.percent(25)) return terms_.make(Kind::DisjointUnion, some_of(classes_, 3));
    return terms_.make(Kind::DisjointClasses, some_of(classes_, random_.between(2, 3)));
  }

  Term key() {
    const Term owner = expression(Side::left, 1);
    if (!has(feature::data)) return make(Kind::HasKey, {owner, simple_role()});
    if (random_.percent(25)) return make(Kind::HasKey, {owner, simple_role(), data_.property()});
    return make(Kind::HasKey, {owner, data_.property()});
  }

  Term assertion() {
    if (has(feature::data) && random_.percent(40)) {
      const Kind kind = random_.percent(85) ? Kind::DataPropertyAssertion : Kind::NegativeDataPropertyAssertion;
      return make(kind, {data_.property(), individual(), data_.literal()});
    }
    const std::size_t choice = random_.below(20);
    if (choice < 8) return make(Kind::ClassAssertion, {expression(Side::right, 1), individual()});
    if (choice < 16) return make(Kind::ObjectPropertyAssertion, {any_role(), individual(), individual()});
    if (choice < 17) return make(Kind::NegativeObjectPropertyAssertion, {any_role(), individual(), individual()});
    if (choice < 18) return terms_.make(Kind::SameIndividual, some_of(individuals_, 2));
    return terms_.make(Kind::DifferentIndividuals, some_of(individuals_, random_.between(2, 3)));
  }

  Term role_axiom() {
    if (!complex_roles_.empty() && random_.percent(50)) return complex_role_axiom(random_.below(complex_roles_.size()));
    const std::size_t choice = random_.below(20);
    if (choice < 5 && has(feature::counting)) {
      const Kind kind = random_.pick({Kind::FunctionalObjectProperty, Kind::InverseFunctionalObjectProperty});
      return make(kind, {simple_role()});
    }
    if (choice >= 5 && choice < 9 && has(feature::self)) return loop_axiom();
    if (choice == 9 && has(feature::inverses)) return make(Kind::SymmetricObjectProperty, {any_role()});
    if (choice == 10 && has(feature::inverses))
      return make(Kind::InverseObjectProperties, {simple_role(), simple_role()});
    return make(choice == 11 ? Kind::EquivalentObjectProperties : Kind::SubObjectPropertyOf,
                {simple_role(), simple_role()});
  }

  Term loop_axiom() {
    const Kind kind = random_.pick({Kind::ReflexiveObjectProperty, Kind::IrreflexiveObjectProperty,
                                    Kind::AsymmetricObjectProperty, Kind::DisjointObjectProperties});
    if (kind == Kind::ReflexiveObjectProperty) return make(kind, {any_role()});
    if (kind != Kind::DisjointObjectProperties) return make(kind, {simple_role()});
    const Term first = simple_role();
    const Term second = simple_role();
    return make(kind, {first, first == second ? terms_.inverse(first) : second});
  }

  Term complex_role_axiom(std::size_t level) {
    const Term role = complex_roles_[level];
    const std::size_t choice = random_.below(has(feature::chains) ? 10 : 5);
    if (choice < 2) return make(Kind::TransitiveObjectProperty, {role});
    if (choice < 5) return make(Kind::SubObjectPropertyOf, {role_below(level), role});
    std::vector<Term> chain{role_below(level), role_below(level)};
    if (random_.percent(20)) chain.push_back(role_below(level));
    if (choice < 8) (random_.percent(50) ? chain.front() : chain.back()) = role;
    return make(Kind::SubObjectPropertyOf, {terms_.make(Kind::ObjectPropertyChain, chain), role});
  }

  const Profile& profile_;
  Random random_;
  owl::Terms& terms_;
  DataGenerator data_;
  std::vector<Term> classes_;
  std::vector<Term> individuals_;
  std::vector<Term> simple_roles_;
  std::vector<Term> complex_roles_;
  std::array<std::vector<Term>, 3> earlier_;  // By side.
};

}  // namespace

owl::Ontology generate(const Profile& profile, std::uint64_t seed) {
  owl::Ontology ontology;
  ontology.axioms = Generator(profile, seed, ontology.terms).axioms();
  return ontology;
}

}  // namespace sequoia::tests
