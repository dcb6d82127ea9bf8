// Each NAME.ofn in this folder classifies to NAME.taxonomy, under every configuration that covers its logic.

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "helpers/configurations.hpp"
#include "helpers/sample.hpp"
#include "output/taxonomy_writers.hpp"
#include "owl/signature.hpp"
#include "reasoner/reasoner.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {
namespace {

constexpr std::string_view folder = SEQUOIA_TEST_DIR "/ontologies/";

std::vector<std::string> case_names() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".ofn") names.push_back(entry.path().stem());
  }
  std::ranges::sort(names);
  return names;
}

class Ontologies : public testing::TestWithParam<std::string> {
 protected:
  static void expect_taxonomy(const Configuration& configuration) {
    SCOPED_TRACE(configuration.name);
    const std::string stem = std::string(folder) + GetParam();
    owl::Ontology ontology;
    syntax::load(stem + ".ofn", {}, ontology);
    const bool has_individuals = !owl::signature(ontology.terms, ontology.axioms, owl::Kind::NamedIndividual).empty();
    if (has_individuals && !configuration.options.model_search) return;

    reasoner::Reasoner reasoner(ontology.terms, ontology.axioms, configuration.options);
    const taxonomy::Taxonomy hierarchy(ontology.terms, reasoner.classify());
    std::ostringstream expected;
    expected << std::ifstream(stem + ".taxonomy").rdbuf();
    EXPECT_EQ(output::write_functional({hierarchy, {}}), expected.str());
    EXPECT_TRUE(reasoner.omissions().empty());
  }
};

TEST_P(Ontologies, ClassifyAsExpected) {
  for (const Configuration& configuration : strategies) expect_taxonomy(configuration);
  for (const Configuration& configuration : stages) expect_taxonomy(configuration);
}

INSTANTIATE_TEST_SUITE_P(Folder, Ontologies, testing::ValuesIn(case_names()),
                         [](const auto& test) { return test_name(test.param); });

}  // namespace
}  // namespace sequoia::tests
