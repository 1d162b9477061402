// The constants of the searches, each with its reason. docs/search.md tells how they were chosen.
//
// A breach, a lead or a gap is on the scale of the logarithm of F, so 0.01 is about 1 %.
#pragma once

#include <array>
#include <cstddef>

namespace slipmap::tuning {

// Placing a trial.

/// The first steps in position, volume, depth, aspect, flatness, turn and tip. Each moves F about
/// as much as the others.
inline constexpr std::array kSteps{0.2, 0.2, 0.4, 0.3, 0.25, 0.3, 0.2, 0.1};
/// Further than this from the ground's fall and dip, a trial repeats one of another aspect.
inline constexpr double kMostTurnDeg = 45;
inline constexpr double kMostTipDeg = 20;
/// A ridge holds up to 5 times the volume that plane ground would, and a hollow half.
inline constexpr double kRidgeGain = 5;
inline constexpr double kHollowLoss = 2;
/// An ellipsoid that is cut off at a bed may hold this many times the largest volume.
inline constexpr double kMostCutAway = 16;
/// A centre's distance from its target, in reaches. On a fringe the worst mass is a long one whose
/// tip just covers the target.
inline constexpr double kWander = 2.5;
/// Beside missing ground, the plane under a trial is fitted on a smaller ring.
inline constexpr std::array kRings{1.0, 0.8, 0.6};
/// A trial covers its target by this share of its depth, which rounding cannot undo, and the ground
/// this share of its size inward, so that the target is not on an islet.
inline constexpr double kLeastCover = 0.003;
inline constexpr double kInward = 0.05;
/// On a bed the rim is steep, and is placed only to within a column, which is this share of its
/// size.
inline constexpr double kBeyondOnBed = 0.035;
/// Lowered by more depths than this, a trial is no longer the one that was described.
inline constexpr double kMostDrop = 3;
inline constexpr double kDepthSlack = 1.02;  ///< so that one on the limit of depth can be lowered
/// A mass with less of its plan on a bed is a round one, which has a search of its own.
inline constexpr double kLeastOnBed = 0.1;

// Weighing it by the kernel.

/// Nodes under a mass at the fine detail, at most. F is then within 0.1 % at the median.
inline constexpr double kFineColumns = 620;
/// A lattice's level is named for the reach that spans this many of its nodes. With over twice as
/// many, a mass overflows a footprint.
inline constexpr double kNodesInReach = 12;
inline constexpr double kMostNodesInReach = 25;
/// Nodes around the targets. The few trials that need more are weighed on wider ones.
inline constexpr double kLatticeMargin = 56;
/// The nodes are chosen for the parent's mass. Lest its child is far larger, they are no closer
/// than would suit it on plane ground, divided by this.
inline constexpr double kMostShrinking = 8;
inline constexpr int kLeastColumns = 16;  ///< on fewer, F is noise
/// A ribbon along a ridge may reach this many times its size. The ground is read no further.
inline constexpr double kMostSprawl = 5.5;
/// The limits are drawn in by the kernel's error, so that real columns seldom refuse a winner.
inline constexpr double kVolumeMargin = 1.008;
inline constexpr double kWallMargin = 0.1;  ///< in nodes
inline constexpr double kCoreMargin = 1.1;
inline constexpr double kLobeMargin = 0.6;
inline constexpr double kRemoteMargin = 0.95;
/// Nodes mostly read a toe steeper than real columns do, so this one is drawn out.
inline constexpr double kHookMarginDeg = -1;
/// Ground that is this share of the core's depth stays joined to it on any columns.
inline constexpr float kFirmShare = 0.125;
/// What a breach costs: more than the F that it would gain, but not a cliff.
inline constexpr double kCostOfHookDeg = 0.02;
inline constexpr double kCostOfLobes = 2;
inline constexpr double kCostOfRemoteness = 0.3;
inline constexpr double kCostOfVolume = 0.4;
inline constexpr double kCostOfNeck = 0.2;
inline constexpr double kNearMiss = 0.05;  ///< for a rim that real columns put short of the target
/// A neck that is too thin cuts a core in two at a stroke. So a larger breach than this is graded
/// by how much shallower the core must be to stay whole, found in so many halvings.
inline constexpr double kNeckFrom = 0.02;
inline constexpr int kNeckHalvings = 4;
/// Wide columns place the rim to this share of a cell, which is far below their own error.
inline constexpr double kWideRimPrecision = 0.01;

// Climbing.

/// The least F often lies on a limit of shape. So a shape is drawn from a range that is wider by
/// this share on each side, and one that lies on a limit is changed only with that chance.
inline constexpr double kBeyondLimits = 0.45;
inline constexpr double kLeaveLimit = 0.3;
inline constexpr double kOneMore = 0.3;  ///< the chance that a nudge changes a further parameter
inline constexpr int kMostPresses = 4;   ///< it only ends a rare long run
/// A bend watches the surface on a ring of this share of the plan, which any mass fills.
inline constexpr double kPropRing = 0.55;
/// A rise of this share of the mean depth changes F about as much as a first step does. On a bed
/// only the rim matters, and the rise may be greater by that many times.
inline constexpr double kUsualRise = 0.1;
inline constexpr double kSlackOnBed = 2;
/// On the limit of volume, a rise of the whole surface counts this many times as much.
inline constexpr double kHoldOnVolume = 3;
inline constexpr double kNearLimit = 1.1;
/// The leverage is measured over this share of a step. That costs as much as three trials, so it
/// serves for some generations.
inline constexpr double kDifference = 0.2;
inline constexpr int kLeverageLasts = 5;
inline constexpr double kBendScale = 2;  ///< a bend is safer than a nudge, and may be longer

// A click: the race.

/// The variations for a ratio of volumes up to that. They take a third of a second of one core.
inline constexpr double kClickTrials = 50000;
inline constexpr double kUsualVolumes = 100;
/// Spheres have half the parameters, and a bed has had a glance already.
inline constexpr double kSphereShare = 0.08;
inline constexpr double kBedShare = 0.8;
/// The random trials, as a share of the variations. More gained less than as many variations did.
inline constexpr double kDrawnShare = 0.2;
inline constexpr double kDrawnAway = 2;  ///< in reaches; further off, few cover the point
/// Each such ratio of volumes has its own runners, since a small mass settles sooner than the large
/// one that will beat it.
inline constexpr double kBandRatio = 4;
/// The runners at first, by the root of the trials, so that more work is both broader and deeper.
/// They drop out in so many rounds, down to a few in case real columns refuse the best.
inline constexpr double kRunnersByRoot = 0.7;
inline constexpr int kRounds = 20;
inline constexpr double kFinalists = 5;
/// The shares of the rounds after which the nodes come closer. On the closest a trial costs over
/// twice as much, so they get that share of the steps.
inline constexpr double kCoarseUntil = 0.5;
inline constexpr double kMediumUntil = 0.75;
inline constexpr double kFineUntil = 0.88;
inline constexpr double kFinestShare = 0.5;
/// A breach is mostly forgiven at first, so that a runner can cross one, and counts double from
/// that share of the rounds on.
inline constexpr double kFirstStrictness = 0.4;
inline constexpr double kStrictness = 2;
inline constexpr double kStrictFrom = 0.8;
/// A finalist that is still in breach climbs on, each time this much more strictly.
inline constexpr double kStricter = 3;
inline constexpr double kMostStrictness = 200;
/// Steps start at this many of kSteps, and are shorter at random and in later rounds by e to these
/// powers. One scale would suit only one stage.
inline constexpr double kClickStep = 2.5;
inline constexpr double kClickSpread = 2.5;
inline constexpr double kClickDecay = 1.3;
/// The chance of a bend. Of the other steps, that share goes the way from one runner to another,
/// which is mostly along a valley of F.
inline constexpr double kBendChance = 0.7;
inline constexpr double kCrossChance = 0.3;
inline constexpr double kLeastFs = 1e-3;  ///< added before a logarithm is taken, since F may be 0

// A click: the finish on real columns, each trial of which costs as much as a thousand on nodes.

/// A finalist is passed over if it promises more than this much of the best. Another method may
/// rank them otherwise, by some per cent.
inline constexpr double kWorthSettling = 0.998;
inline constexpr double kOtherRanking = 1.05;
/// One that they refuse climbs again with these steps, up to three times, each with a core that is
/// deeper by that factor and a toe that is steeper by those degrees.
inline constexpr int kMostCaution = 3;
inline constexpr int kCautiousSteps = 150;
inline constexpr double kCautiousStep = 1;
inline constexpr double kCautionOnCore = 1.2;
inline constexpr double kCautionOnHookDeg = 1.5;
/// If the best is over 1 % higher on them, some that dropped out are tried. If it still is, the
/// first two take a few short steps there.
inline constexpr double kAgreed = 1.01;
inline constexpr int kReserves = 5;
inline constexpr int kUnsettled = 2;
inline constexpr int kSettlingSteps = 24;
inline constexpr double kSettlingStep = 0.5;
/// The steps by a method that the kernel lacks, on so many columns. Each takes RBSM 20 ms, so it
/// gets fewer unless it leads.
inline constexpr int kMethodSteps = 60;
inline constexpr int kSlowMethodSteps = 14;
inline constexpr double kMethodStep = 1;
/// Where its F is over this much of its searcher's, it tries those that dropped out: the last four,
/// and ever fewer of the earlier ones.
inline constexpr double kDisputed = 1.3;
inline constexpr size_t kOthersThinning = 4;
inline constexpr double kMethodColumns = 350;
inline constexpr double kHopelessBreach = 0.05;  ///< more than such steps can gain

// A click: its limits.

/// A mass within this factor of a limit lies on it. The search goes on for some steps with the
/// limit moved out, and a gain of 1 % counts.
inline constexpr double kOnLimitWithin = 1.06;
inline constexpr double kPassing = 1.5;
inline constexpr int kPassingSteps = 120;
inline constexpr double kLimitGain = 0.01;
/// One that would lack ground if shifted by this share of its reach lies on the data's edge.
inline constexpr double kEdgeShift = 0.08;

// A click in strata.

/// A glance at a bed has this share of the trials, in so many rounds: enough to rank the beds.
inline constexpr double kGlanceShare = 0.05;
inline constexpr int kGlanceRounds = 4;
/// How far a glance may lie behind that of round surfaces, or the best bed's, and earn a race.
inline constexpr double kBehindRound = 0.2;
inline constexpr double kBehindBed = 0.12;
inline constexpr size_t kMostRaces = 3;

// A map: where the work goes.

/// Depth over length of the usual critical mass, which gives the radius of a volume.
inline constexpr double kTypicalDepthRatio = 0.12;
/// A block is a power of two of cells, at least this many radii across, so that most masses lie in
/// one.
inline constexpr double kBlockRadii = 2.6;
inline constexpr int kLeastBlock = 32;
inline constexpr int kMostBlock = 256;
/// The share of its side by which it is searched beyond its border, so that no line shows.
inline constexpr double kOverlap = 0.1;
inline constexpr double kLeastShare = 0.3;  ///< of the work on a cell, for its winner to count
/// The reaches of ground around it that a mass on its border can need.
inline constexpr double kGroundReach = 2.6;
/// Volumes go in classes of this ratio, or up to 3 times more for the last. Each is searched in
/// parts that suit its size, and its masses may grow to twice its limit.
inline constexpr double kClassRatio = 64;
inline constexpr double kLeastClass = 3;
inline constexpr double kClassOverlap = 2;
inline constexpr int kLeastPart = 8;
/// A mass that spans more cells than this has a rougher F, and needs more work, by that power.
inline constexpr double kSmoothCells = 14;
inline constexpr double kRoughnessPower = 1.3;
inline constexpr double kMostRoughness = 8;
inline constexpr double kSphereWork = 0.45;  ///< for half the parameters
/// A mass that is smaller than this, in cells, needs no more work than one of this size.
inline constexpr double kLeastRadius = 2;
/// The need of level F, and the rise within a fifth of a radius that adds 1 to it.
inline constexpr double kLevelNeed = 0.35;
inline constexpr double kFringeSpan = 0.2;
inline constexpr double kFringeRise = 0.09;
/// A cell that has lately gained will gain more. The need of one that has not is multiplied by the
/// first, and each 0.8 % of gain adds 1 to that, up to the last.
inline constexpr double kSettled = 0.5;
inline constexpr double kStirring = 0.008;
inline constexpr double kMostStirred = 1.6;
inline constexpr double kBareNeed = 0.3;  ///< where no mass has fitted yet, and maybe none will
/// Above this F the work falls off, down to that share.
inline constexpr double kSafe = 2.8;
inline constexpr double kSafeNeed = 0.05;

// A map: finding the weak places.

/// The share of the rounds, and of a round's work, that each corner of the shapes gets on its own.
inline constexpr double kRoundsApart = 0.25;
inline constexpr double kWorkApart = 0.14;
/// Meanwhile the larger classes count as this much higher, so that a near rival gets its chance.
inline constexpr double kHeadStart = 1.07;
inline constexpr int kAdoptionStride = 2;  ///< in cells; the winners between are much the same
/// The largest band wins most cells, so its random trials lie closer. None lie closer than half a
/// cell, and a small part still gets some.
inline constexpr double kLargestSpacing = 0.38;
inline constexpr double kLeastSpacing = 0.5;
inline constexpr double kLeastDraws = 20;
inline constexpr double kDrawOffset =
    0.5;  ///< in radii; one drawn further off seldom covers its cell
/// Each is also cut off at this many beds, among those within that share of its radius. It then
/// goes deeper by up to e to this power. A variation tries another bed, or none, with that chance.
inline constexpr size_t kBedsDrawn = 2;
inline constexpr double kBedReach = 0.8;
inline constexpr double kMostSinking = 1.2;
inline constexpr double kBedChanges = 0.15;
inline constexpr int kBedSoundings = 48;  ///< across a block, to see which beds lie under it

// A map: growing them.

/// As in a click, but a map has few steps for each mass, and they stay longer.
inline constexpr double kFirstStep = 5.5;
inline constexpr double kStepSpread = 2;
inline constexpr double kStepDecay = 0.8;
/// The chance of a bend, and its share of a step. On a fringe a bend gains the most.
inline constexpr double kMapBend = 0.8;
inline constexpr double kBendStep = 0.3;
inline constexpr double kLiftChance = 0.5;  ///< that a trial is raised until it only just covers
/// The chance that a cell tries a neighbour's mass. That is good already, and is bent or nudged by
/// only these shares of a step. It is up to a radius away, and nearer by up to e to that power.
inline constexpr double kBorrowChance = 0.65;
inline constexpr double kBorrowStep = 0.05;
inline constexpr double kJiggle = 0.1;
inline constexpr double kNeighbourSpread = 4.3;
/// A winner gets a try for each 1.5 % that it has gained. The cap only ends a rare long run.
inline constexpr double kTriesPerGain = 58;
inline constexpr int kMostFollowed = 50;
/// A smaller gain is not worth the real columns that every winner costs.
inline constexpr double kLeastGain = 1.002;
inline constexpr double kCoarseError = 1.001;  ///< by which coarse nodes may read high
/// F falls with about this power of the volume. So a trial from a mass on the limit of
/// volume is brought to 2 % below that, if it might then win.
inline constexpr double kFallWithVolume = 0.1;
inline constexpr double kVolumeAim = 1.011;
/// On a bed, a side that is narrower than this share of its depth falls between wide columns, and
/// loses its strength. A map would seek those out, and read up to a fifth too low.
inline constexpr double kLeastSide = 0.15;
/// The real columns of a winner. Those that span many cells smooth a rough DEM and read low, so
/// there are then more of them.
inline constexpr double kLeastMapColumns = 250;
inline constexpr double kMostMapColumns = 500;
inline constexpr double kCellsInColumn = 3;

}  // namespace slipmap::tuning
