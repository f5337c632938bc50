//! How the governance chain configures the pallets that the dev chain lacks.

use super::{
    origins::*, tracks::Tracks, Assets, Balances, FellowshipReferenda, OriginCaller, Preimage,
    Referenda, Runtime, RuntimeCall, RuntimeEvent, RuntimeHoldReason, RuntimeOrigin, Scheduler,
    System, TechnicalCommittee, Treasury,
};
use crate::{
    constants::*,
    runtime::{AccountId, Balance, CommitteeAtLeast, CouncilAtLeast, CouncilMajority, RootOr},
};
use frame_support::{
    parameter_types,
    traits::{
        fungible::{HoldConsideration, NativeFromLeft, NativeOrWithId, UnionOf},
        tokens::{
            currency::ActiveIssuanceOf, pay::PayAssetFromAccount, UnityAssetBalanceConversion,
        },
        AsEnsureOriginWithArg, ConstU128, ConstU16, EitherOf, EqualPrivilegeOnly,
        LinearStoragePrice, MapSuccess,
    },
    PalletId,
};
use frame_system::{EnsureRoot, EnsureRootWithSuccess, EnsureSigned, EnsureWithSuccess};
use pallet_collective::{EnsureMember, Instance1, Instance2};
use sp_runtime::traits::{Identity, IdentityLookup, MaybeConvert, ReplaceWithDefault};

parameter_types! {
    pub const PreimageHoldReason: RuntimeHoldReason =
        RuntimeHoldReason::Preimage(pallet_preimage::HoldReason::Preimage);
    pub const TreasuryId: PalletId = PalletId(*b"py/trsry");
    pub TreasuryAccount: AccountId = Treasury::account_id();
}

impl pallet_scheduler::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeOrigin = RuntimeOrigin;
    type PalletsOrigin = OriginCaller;
    type RuntimeCall = RuntimeCall;
    type MaximumWeight = SchedulerWeight;
    type ScheduleOrigin = RootOr<CouncilMajority>;
    type OriginPrivilegeCmp = EqualPrivilegeOnly;
    type MaxScheduledPerBlock = MaxScheduledPerBlock;
    type WeightInfo = pallet_scheduler::weights::SubstrateWeight<Self>;
    type Preimages = Preimage;
    type BlockNumberProvider = System;
}

impl pallet_preimage::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type WeightInfo = pallet_preimage::weights::SubstrateWeight<Self>;
    type Currency = Balances;
    type ManagerOrigin = EnsureRoot<AccountId>;
    type Consideration = HoldConsideration<
        AccountId,
        Balances,
        PreimageHoldReason,
        LinearStoragePrice<PreimageBaseDeposit, PreimageByteDeposit, Balance>,
    >;
}

impl pallet_treasury::Config for Runtime {
    type Currency = Balances;
    type RejectOrigin = RootOr<EitherOf<CouncilMajority, Treasurer>>;
    type RuntimeEvent = RuntimeEvent;
    type SpendPeriod = SpendPeriod;
    type Burn = Burn;
    type PalletId = TreasuryId;
    type BurnDestination = ();
    type WeightInfo = pallet_treasury::weights::SubstrateWeight<Self>;
    type SpendFunds = ();
    type MaxApprovals = MaxApprovals;
    type SpendOrigin = EitherOf<
        EnsureRootWithSuccess<AccountId, ConstU128<{ u128::MAX }>>,
        EitherOf<
            EnsureWithSuccess<CouncilAtLeast<3, 5>, AccountId, ConstU128<{ 1_000 * UNIT }>>,
            Spender,
        >,
    >;
    type AssetKind = NativeOrWithId<u32>;
    type Beneficiary = AccountId;
    type BeneficiaryLookup = IdentityLookup<AccountId>;
    type Paymaster = PayAssetFromAccount<
        UnionOf<Balances, Assets, NativeFromLeft, NativeOrWithId<u32>, AccountId>,
        TreasuryAccount,
    >;
    type BalanceConverter = UnityAssetBalanceConversion;
    type PayoutPeriod = PayoutPeriod;
    type BlockNumberProvider = System;
}

type MembershipOrigin = RootOr<EitherOf<CouncilMajority, GeneralAdmin>>;

impl pallet_membership::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type AddOrigin = MembershipOrigin;
    type RemoveOrigin = MembershipOrigin;
    type SwapOrigin = MembershipOrigin;
    type ResetOrigin = MembershipOrigin;
    type PrimeOrigin = MembershipOrigin;
    type MembershipInitialized = TechnicalCommittee;
    type MembershipChanged = TechnicalCommittee;
    type MaxMembers = MembershipMaxMembers;
    type WeightInfo = pallet_membership::weights::SubstrateWeight<Self>;
}

impl pallet_democracy::Config for Runtime {
    type WeightInfo = pallet_democracy::weights::SubstrateWeight<Self>;
    type RuntimeEvent = RuntimeEvent;
    type Scheduler = Scheduler;
    type Preimages = Preimage;
    type Currency = Balances;
    type EnactmentPeriod = EnactmentPeriod;
    type LaunchPeriod = LaunchPeriod;
    type VotingPeriod = VotingPeriod;
    type VoteLockingPeriod = DemocracyLockingPeriod;
    type MinimumDeposit = MinimumDeposit;
    type InstantAllowed = InstantAllowed;
    type FastTrackVotingPeriod = FastTrackVotingPeriod;
    type CooloffPeriod = CooloffPeriod;
    type MaxVotes = DemocracyMaxVotes;
    type MaxProposals = DemocracyMaxProposals;
    type MaxDeposits = MaxDeposits;
    type MaxBlacklisted = MaxBlacklisted;
    type ExternalOrigin = CouncilAtLeast<1, 2>;
    type ExternalMajorityOrigin = CouncilAtLeast<2, 3>;
    type ExternalDefaultOrigin = CouncilAtLeast<1, 1>;
    type SubmitOrigin = EnsureSigned<AccountId>;
    type FastTrackOrigin = CommitteeAtLeast<2, 3>;
    type InstantOrigin = CommitteeAtLeast<1, 1>;
    type CancellationOrigin = CouncilAtLeast<2, 3>;
    type BlacklistOrigin = EnsureRoot<AccountId>;
    type CancelProposalOrigin = RootOr<CommitteeAtLeast<1, 1>>;
    type VetoOrigin = EnsureMember<AccountId, Instance2>;
    type PalletsOrigin = OriginCaller;
    type Slash = Treasury;
}

impl pallet_conviction_voting::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type WeightInfo = pallet_conviction_voting::weights::SubstrateWeight<Self>;
    type Currency = Balances;
    type Polls = Referenda;
    type MaxTurnout = ActiveIssuanceOf<Balances, AccountId>;
    type MaxVotes = ConvictionMaxVotes;
    type VoteLockingPeriod = ConvictionLockingPeriod;
    type BlockNumberProvider = System;
    type VotingHooks = ();
}

impl pallet_referenda::Config for Runtime {
    type RuntimeCall = RuntimeCall;
    type RuntimeEvent = RuntimeEvent;
    type WeightInfo = pallet_referenda::weights::SubstrateWeight<Self>;
    type Scheduler = Scheduler;
    type Currency = Balances;
    type SubmitOrigin = EnsureSigned<AccountId>;
    type CancelOrigin = RootOr<ReferendumCanceller>;
    type KillOrigin = RootOr<ReferendumKiller>;
    type Slash = Treasury;
    type Votes = pallet_conviction_voting::VotesOf<Self>;
    type Tally = pallet_conviction_voting::TallyOf<Self>;
    type SubmissionDeposit = SubmissionDeposit;
    type MaxQueued = MaxQueued;
    type UndecidingTimeout = UndecidingTimeout;
    type AlarmInterval = AlarmInterval;
    type Tracks = Tracks<PublicTracks>;
    type Preimages = Preimage;
    type BlockNumberProvider = System;
}

impl pallet_whitelist::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeCall = RuntimeCall;
    type WhitelistOrigin = RootOr<EitherOf<Fellows, CommitteeAtLeast<2, 3>>>;
    type DispatchWhitelistedOrigin = RootOr<WhitelistedCaller>;
    type Preimages = Preimage;
    type DeferredDispatchExpiration = DeferredDispatchExpiration;
    type BlockNumberProvider = System;
    type WeightInfo = pallet_whitelist::weights::SubstrateWeight<Self>;
}

type RankOrigin = EitherOf<EnsureRootWithSuccess<AccountId, ConstU16<{ u16::MAX }>>, Promoter>;

pub struct SameForEveryRank;

impl MaybeConvert<u16, u32> for SameForEveryRank {
    fn maybe_convert(_rank: u16) -> Option<u32> {
        MaxMemberCount::get()
    }
}

impl pallet_ranked_collective::Config<Instance1> for Runtime {
    type WeightInfo = pallet_ranked_collective::weights::SubstrateWeight<Self>;
    type RuntimeEvent = RuntimeEvent;
    type AddOrigin = MapSuccess<RankOrigin, ReplaceWithDefault<()>>;
    type RemoveOrigin = RankOrigin;
    type PromoteOrigin = RankOrigin;
    type DemoteOrigin = RankOrigin;
    type ExchangeOrigin = RootOr<Fellows>;
    type Polls = FellowshipReferenda;
    type MinRankOfClass = Identity;
    type MemberSwappedHandler = ();
    type VoteWeight = pallet_ranked_collective::Geometric;
    type MaxMemberCount = SameForEveryRank;
}

impl pallet_referenda::Config<Instance2> for Runtime {
    type RuntimeCall = RuntimeCall;
    type RuntimeEvent = RuntimeEvent;
    type WeightInfo = pallet_referenda::weights::SubstrateWeight<Self>;
    type Scheduler = Scheduler;
    type Currency = Balances;
    type SubmitOrigin =
        AsEnsureOriginWithArg<pallet_ranked_collective::EnsureMember<Self, Instance1, 1>>;
    type CancelOrigin = RootOr<Fellows>;
    type KillOrigin = EnsureRoot<AccountId>;
    type Slash = ();
    type Votes = pallet_ranked_collective::Votes;
    type Tally = pallet_ranked_collective::TallyOf<Self, Instance1>;
    type SubmissionDeposit = FellowshipSubmissionDeposit;
    type MaxQueued = FellowshipMaxQueued;
    type UndecidingTimeout = FellowshipUndecidingTimeout;
    type AlarmInterval = FellowshipAlarmInterval;
    type Tracks = Tracks<FellowshipTracks>;
    type Preimages = Preimage;
    type BlockNumberProvider = System;
}
