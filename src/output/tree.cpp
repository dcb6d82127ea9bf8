// Unfolding a hierarchy with shared descendants can take exponential room, so a node is opened only where it is first
// met. Indenting a very deep one takes quadratic room, so the indentation stops growing and a number takes over.
#include <fmt/core.h>

#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/outline.hpp"

namespace sequoia::output {
namespace {

using taxonomy::Position;

constexpr std::size_t deepest_indented = 50;

class TreeWriter {
 public:
  TreeWriter(const Outline& outline, std::string& out) : outline_(outline), out_(out), opened_(outline.names.size()) {}

  void write(Position root) {
    write_line(root);
    while (!path_.empty()) {
      if (path_.back().empty()) {
        path_.pop_back();
        continue;
      }
      const Position box = path_.back().front();
      path_.back() = path_.back().subspan(1);
      write_branches();
      write_line(box);
    }
  }

 private:
  void write_branches() {
    if (path_.size() > deepest_indented) {
      out_ += fmt::format("[depth {}] ", path_.size());
      return;
    }
    for (std::size_t level = 0; level + 1 < path_.size(); ++level) out_ += path_[level].empty() ? "    " : "│   ";
    out_ += path_.back().empty() ? "└── " : "├── ";
  }

  void write_line(Position box) {
    const std::span<const Position> children = outline_.children[box];
    out_.append(printable(outline_.names[box])).append(opened_[box] && !children.empty() ? " [see above]\n" : "\n");
    if (!opened_[box]) path_.push_back(children);
    opened_[box] = true;
  }

  const Outline& outline_;
  std::string& out_;
  std::vector<bool> opened_;
  std::vector<std::span<const Position>> path_;  // The children still to write at each level.
};

}  // namespace

std::string write_tree(const TaxonomyView& view) {
  const Outline outline(view);
  std::string out = incomplete_line(view.incomplete);
  TreeWriter writer(outline, out);
  for (const Position root : outline.roots) writer.write(root);
  return out;
}

}  // namespace sequoia::output
