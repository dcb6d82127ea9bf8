#include "differential/konclude.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <system_error>
#include <vector>

#include "helpers/sample.hpp"
#include "owl/signature.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;

constexpr unsigned most_seconds = 3;

class ScratchFolder {
 public:
  ScratchFolder() : path_(std::filesystem::temp_directory_path() / "sequoia-differential-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw std::system_error(errno, std::generic_category(), path_);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::string file(const char* name) const { return path_ + '/' + name; }

 private:
  std::string path_;
};

// It hangs with one worker.
bool run_konclude(const std::string& input, const std::string& output) {
  const pid_t child = fork();
  if (child == 0) {
    const int discard = open("/dev/null", O_WRONLY);
    dup2(discard, STDOUT_FILENO);
    dup2(discard, STDERR_FILENO);
    alarm(most_seconds);
    execlp("Konclude", "Konclude", "classification", "-w", "2", "-i", input.c_str(), "-o", output.c_str(), nullptr);
    _exit(EXIT_FAILURE);
  }
  int status = -1;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

using Hierarchy = std::map<Term, std::vector<Term>>;

Hierarchy read_hierarchy(const std::string& path, owl::Terms& terms) {
  owl::Ontology answer;
  syntax::load(path, {}, answer);
  Hierarchy parents;
  for (const Term axiom : answer.axioms) {
    const Kind kind = answer.terms.kind(axiom);
    if (kind != Kind::SubClassOf && kind != Kind::EquivalentClasses) continue;
    std::vector<Term> names;
    for (const Term name : answer.terms.operands(axiom))
      names.push_back(terms.leaf(Kind::Class, answer.terms.text(name)));
    if (kind == Kind::EquivalentClasses) names.push_back(names.front());
    for (std::size_t i = 1; i < names.size(); ++i) parents[names[i - 1]].push_back(names[i]);
  }
  return parents;
}

std::set<Term> ancestors(Hierarchy& parents, Term start) {
  std::set<Term> reached;
  for (std::vector<Term> pending{start, owl::thing}; !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if (reached.insert(next).second) pending.insert(pending.end(), parents[next].begin(), parents[next].end());
  }
  return reached;
}

}  // namespace

std::optional<Conclusions> classify_with_konclude(owl::Terms& terms, std::span<const Term> axioms) {
  const ScratchFolder folder;
  std::vector<Term> declared(axioms.begin(), axioms.end());
  for (const Kind kind : {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual}) {
    for (const Term entity : owl::signature(terms, axioms, kind))
      declared.push_back(terms.make(Kind::Declaration, {entity}));
  }
  std::ofstream(folder.file("in.ofn")) << to_document(terms, declared);
  if (!run_konclude(folder.file("in.ofn"), folder.file("out.owx"))) return std::nullopt;
  try {
    Hierarchy parents = read_hierarchy(folder.file("out.owx"), terms);
    Conclusions conclusions;
    for (const Claim& claim : possible_claims(terms, axioms)) {
      if (terms.kind(claim.first) == Kind::Class && ancestors(parents, claim.first).contains(claim.second)) {
        conclusions.claims.insert(claim);
      }
    }
    return conclusions;
  } catch (const syntax::InputError&) {
    return std::nullopt;
  }
}

}  // namespace sequoia::tests
