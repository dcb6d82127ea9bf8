// Prints the direct parents of each class of an ontology.
#include <iostream>
#include <sequoia/sequoia.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: parents ONTOLOGY\n";
    return 2;
  }
  try {
    const sequoia::Taxonomy taxonomy = sequoia::Ontology::load(argv[1]).classify();
    if (!taxonomy.incomplete().empty()) std::cerr << "may be incomplete: " << taxonomy.incomplete() << '\n';
    for (const std::string& iri : taxonomy.classes()) {
      if (!taxonomy.is_satisfiable(iri)) std::cout << iri << " is unsatisfiable\n";
      for (const std::string& parent : taxonomy.parents(iri)) std::cout << iri << " is under " << parent << '\n';
    }
  } catch (const sequoia::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
