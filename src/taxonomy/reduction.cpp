#include "taxonomy/reduction.hpp"

#include <algorithm>
#include <cassert>

#include "taxonomy/ancestry.hpp"

namespace sequoia::taxonomy {
namespace {

constexpr Position top = Subsumptions::top;

// In a closed relation a class has more subsumers than any class strictly above it. So the subsumer with the longest
// row is a direct parent, and striking out its row leaves the other direct parents and what is above only them. This is
// algorithm 5.2 of Simančík's thesis, with an order that never has to take a parent back.
class ClosedReduction {
 public:
  explicit ClosedReduction(const Subsumptions& input)
      : input_(input), lengths_(input.classes.size()), struck_for_(input.classes.size(), nowhere) {
    for (Position position = 0; position < lengths_.size(); ++position) {
      lengths_[position] = static_cast<Position>(input.of(position).size());
    }
  }

  Reduction run() {
    std::vector<Position> group_of(lengths_.size(), nowhere);
    group_of[top] = top;
    for (const Position equivalent : input_.of(top)) group_of[equivalent] = top;

    Graph parents;
    for (Position position = 0; position < lengths_.size(); ++position) {
      if (group_of[position] == nowhere && !input_.unsatisfiable[position]) {
        find_parents(position, group_of);
        parents.add_row(parents_);
      } else {
        parents.end_row();
      }
    }
    return {group_of, between_groups(parents, group_of)};
  }

 private:
  // Also starts the group of the class.
  void find_parents(Position position, std::vector<Position>& group_of) {
    const std::span<const Position> row = input_.of(position);
    group_of[position] = position;
    parents_.clear();
    Position lowest = top;
    Position longest = 0;
    for (const Position subsumer : row) {
      const Position length = lengths_[subsumer];
      if (length == row.size()) {
        assert(std::count(input_.of(subsumer).begin(), input_.of(subsumer).end(), position) == 1);
        group_of[subsumer] = position;
        struck_for_[subsumer] = position;
      } else if (length >= longest) {
        longest = length;
        lowest = subsumer;
      }
    }
    take(lowest, position);

    rest_.resize(row.size());
    keep_unstruck(row, position);
    take_rest(position);
  }

  // Most classes have few parents, and a scan for each is cheaper than a sort.
  void take_rest(Position position) {
    constexpr std::size_t most_scans = 8;
    const auto lower = [&](Position left, Position right) { return lengths_[left] > lengths_[right]; };
    while (!rest_.empty() && parents_.size() < most_scans) {
      take(*std::min_element(rest_.begin(), rest_.end(), lower), position);
      keep_unstruck(rest_, position);
    }
    std::sort(rest_.begin(), rest_.end(), lower);
    for (const Position subsumer : rest_) {
      if (struck_for_[subsumer] != position) take(subsumer, position);
    }
  }

  // Into rest_, which has room for them all. There is no branch, because it could not be predicted.
  void keep_unstruck(std::span<const Position> subsumers, Position position) {
    std::size_t kept = 0;
    for (const Position subsumer : subsumers) {
      rest_[kept] = subsumer;
      kept += struck_for_[subsumer] != position ? 1 : 0;
    }
    rest_.resize(kept);
  }

  void take(Position parent, Position position) {
    parents_.push_back(parent);
    struck_for_[parent] = position;
    for (const Position above : input_.of(parent)) struck_for_[above] = position;
  }

  static Graph between_groups(const Graph& parents, const std::vector<Position>& group_of) {
    Graph result;
    for (Position group = 0; group < parents.size(); ++group) {
      for (const Position parent : parents[group]) result.add(group_of[parent]);
      result.end_row();
    }
    return result;
  }

  const Subsumptions& input_;
  std::vector<Position> lengths_;
  std::vector<Position> struck_for_;
  std::vector<Position> parents_;
  std::vector<Position> rest_;
};

Graph with_edges_to_top(const Subsumptions& input) {
  Graph graph;
  for (Position position = 0; position < input.classes.size(); ++position) {
    graph.add(top);
    graph.add_row(input.of(position));
  }
  return graph;
}

Graph condense(const Graph& graph, const std::vector<Position>& group_of) {
  const Graph members = Graph::grouping(group_of, graph.size());
  Graph result;
  for (Position group = 0; group < members.size(); ++group) {
    for (const Position member : members[group]) {
      for (const Position target : graph[member]) {
        if (group_of[target] != group && group_of[target] != nowhere) result.add(group_of[target]);
      }
    }
    result.end_row();
  }
  return result;
}

// Equivalent classes are the cycles of the graph.
Reduction reduce_open(const Subsumptions& input) {
  const Graph graph = with_edges_to_top(input);
  Reduction result{components(graph), {}};
  for (Position position = 0; position < graph.size(); ++position) {
    if (input.unsatisfiable[position]) result.group_of[position] = nowhere;
  }
  const Ancestry ancestry(condense(graph, result.group_of));
  for (Position group = 0; group < graph.size(); ++group) result.parents.add_row(ancestry.direct_parents(group));
  return result;
}

}  // namespace

Reduction reduce(const Subsumptions& subsumptions) {
  return subsumptions.closed ? ClosedReduction(subsumptions).run() : reduce_open(subsumptions);
}

}  // namespace sequoia::taxonomy
