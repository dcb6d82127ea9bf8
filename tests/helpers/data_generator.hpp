// The data part of random ontologies. It keeps to what data_values.hpp can evaluate.
#pragma once

#include <vector>

#include "helpers/random.hpp"
#include "owl/terms.hpp"

namespace sequoia::tests {

class DataGenerator {
 public:
  DataGenerator(owl::Terms& terms, Random& random);

  owl::Term property() { return random_.pick(properties_); }
  owl::Term literal();
  owl::Term restriction();
  // Any but a domain, which needs a class.
  owl::Term property_axiom();

 private:
  owl::Term range(int depth);
  owl::Term interval();
  owl::Term number();
  owl::Term datatype(std::string_view name);

  owl::Terms& terms_;
  Random& random_;
  std::vector<owl::Term> properties_;
};

}  // namespace sequoia::tests
