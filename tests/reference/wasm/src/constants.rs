//! The pallets' constants. Unlike the native reference's, they are fixed.

use crate::tracks::{Track, FELLOWSHIP, PUBLIC};
use frame_support::weights::{constants::WEIGHT_REF_TIME_PER_SECOND, Weight};
use sp_runtime::{Perbill, Permill};

pub const UNIT: u128 = 1_000_000_000_000;
const MILLI: u128 = UNIT / 1_000;
pub const MAX_BLOCK: Weight = Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, 10 * 1024 * 1024);

frame_support::parameter_types! {
    pub const ExistentialDeposit: u128 = MILLI;
    pub const MinVestedTransfer: u128 = UNIT;

    pub const CouncilMotionDuration: u32 = 77;
    pub const CouncilMaxProposals: u32 = 20;
    pub const CouncilMaxMembers: u32 = 30;
    pub const CommitteeMotionDuration: u32 = 50;
    pub const CommitteeMaxProposals: u32 = 100;
    pub const CommitteeMaxMembers: u32 = 100;

    pub const MultisigDepositBase: u128 = UNIT;
    pub const MultisigDepositFactor: u128 = 100 * MILLI;
    pub const MaxSignatories: u32 = 100;

    pub const ProxyDepositBase: u128 = UNIT;
    pub const ProxyDepositFactor: u128 = 100 * MILLI;
    pub const MaxProxies: u32 = 32;
    pub const MaxPending: u32 = 32;
    pub const AnnouncementDepositBase: u128 = UNIT;
    pub const AnnouncementDepositFactor: u128 = 200 * MILLI;

    pub const RemoveItemsLimit: u32 = 1_000;
    pub const AssetDeposit: u128 = 10 * UNIT;
    pub const AssetAccountDeposit: u128 = 100 * MILLI;
    pub const MetadataDepositBase: u128 = UNIT;
    pub const MetadataDepositPerByte: u128 = 10 * MILLI;
    pub const ApprovalDeposit: u128 = 10 * MILLI;
    pub const StringLimit: u32 = 50;

    pub const MaxScheduledPerBlock: u32 = 50;
    pub SchedulerWeight: Weight = Perbill::from_percent(80) * MAX_BLOCK;

    pub const PreimageBaseDeposit: u128 = 3 * UNIT;
    pub const PreimageByteDeposit: u128 = 2 * MILLI;

    pub const SpendPeriod: u32 = 100;
    pub const PayoutPeriod: u32 = 200;
    pub const Burn: Permill = Permill::from_percent(1);
    pub const MaxApprovals: u32 = 100;

    pub const MembershipMaxMembers: u32 = 100;

    pub const LaunchPeriod: u32 = 50;
    pub const VotingPeriod: u32 = 50;
    pub const FastTrackVotingPeriod: u32 = 10;
    pub const EnactmentPeriod: u32 = 20;
    pub const DemocracyLockingPeriod: u32 = 20;
    pub const CooloffPeriod: u32 = 50;
    pub const MinimumDeposit: u128 = 10 * UNIT;
    pub const InstantAllowed: bool = true;
    pub const DemocracyMaxVotes: u32 = 100;
    pub const DemocracyMaxProposals: u32 = 100;
    pub const MaxDeposits: u32 = 100;
    pub const MaxBlacklisted: u32 = 100;

    pub const ConvictionLockingPeriod: u32 = 70;
    pub const ConvictionMaxVotes: u32 = 512;

    pub const SubmissionDeposit: u128 = UNIT;
    pub const MaxQueued: u32 = 100;
    pub const UndecidingTimeout: u32 = 140;
    pub const AlarmInterval: u32 = 1;
    pub PublicTracks: &'static [Track] = &PUBLIC[..];

    pub const MaxMemberCount: Option<u32> = None;

    pub const FellowshipSubmissionDeposit: u128 = 0;
    pub const FellowshipMaxQueued: u32 = 100;
    pub const FellowshipUndecidingTimeout: u32 = 70;
    pub const FellowshipAlarmInterval: u32 = 1;
    pub FellowshipTracks: &'static [Track] = &FELLOWSHIP[..];

    pub const DeferredDispatchExpiration: u32 = 100;
}
