// Inverse-functional data properties, such as FOAF's mailbox checksum. No two elements share a value of one.
//
// The weaker version leaves that out. If only assertions give the property values, the stronger one is a key, with a
// name for each anonymous individual. Otherwise it says that there are no values.
#pragma once

#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/version.hpp"

namespace sequoia::normalise {

std::vector<owl::Term> replace_value_keys(owl::Terms& terms, std::span<const owl::Term> axioms,
                                          owl::Omissions& omissions, owl::Version version);

}  // namespace sequoia::normalise
