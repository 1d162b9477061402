// Comes before Highway's headers. The loops keep vectors in structs and arrays, which SVE's and
// RISC-V's sizeless ones forbid, so ARM runs them on NEON.
#pragma once

#include <hwy/base.h>

#if HWY_ARCH_X86
#define HWY_DISABLED_TARGETS HWY_SSSE3
#else
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif
