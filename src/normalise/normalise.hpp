// From axioms to DL-clauses.
#pragma once

#include <span>

#include "clauses/clause_set.hpp"
#include "normalise/origins.hpp"
#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "owl/version.hpp"
#include "support/limits.hpp"

namespace sequoia::normalise {

// The clauses entail the same about the signature as the axioms do, but for what is added to the omissions.
clauses::ClauseSet normalise(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions,
                             const Limits& limits = {}, owl::Version version = owl::Version::weaker,
                             Origins* origins = nullptr);

}  // namespace sequoia::normalise
