//! What the dev chain and the governance chain both answer. `dev.rs` and `governance.rs` each take
//! this as a module of their own, and supply the `subject` and the little that differs.

mod bench;
mod extrinsics;
mod genesis;

use super::{custom_origin, seat_committee, subject, HAS_HOOKS};
use crate::{
    chain::{Chain, Hosted},
    genesis::Genesis,
    runtime::Header,
    state::hex,
    wire::{Collective, Origin, Request},
};
use codec::{DecodeLimit, Encode};
use serde_json::{json, Value};
use subject::{AllPalletsWithSystem, Executive, OriginCaller, Runtime, RuntimeCall, RuntimeOrigin};

impl Hosted for Runtime {
    type Pallets = AllPalletsWithSystem;
    const HAS_HOOKS: bool = HAS_HOOKS;

    fn open_block(header: &Header) {
        Executive::initialize_block(header);
    }

    fn seal_block() -> Header {
        Executive::finalize_block()
    }
}

/// Decodes all of `bytes`, to the depth that FRAME allows an extrinsic.
fn decode(mut bytes: &[u8]) -> Result<RuntimeCall, String> {
    RuntimeCall::decode_all_with_depth_limit(frame_support::MAX_EXTRINSIC_DEPTH, &mut bytes)
        .map_err(|why| why.to_string())
}

fn origin_of(origin: Origin) -> Result<RuntimeOrigin, String> {
    use pallet_collective::RawOrigin::{Member, Members};
    use Collective::*;
    let caller = match origin {
        Origin::Root => return Ok(RuntimeOrigin::root()),
        Origin::None => return Ok(RuntimeOrigin::none()),
        Origin::Signed(who) => return Ok(RuntimeOrigin::signed(who.into())),
        Origin::Origins(custom) => custom_origin(custom)?,
        Origin::Members(Council, ayes, seats) => OriginCaller::Council(Members(ayes, seats)),
        Origin::Member(Council, who) => OriginCaller::Council(Member(who.into())),
        Origin::Members(TechnicalCommittee, ayes, seats) => {
            OriginCaller::TechnicalCommittee(Members(ayes, seats))
        }
        Origin::Member(TechnicalCommittee, who) => {
            OriginCaller::TechnicalCommittee(Member(who.into()))
        }
    };
    Ok(caller.into())
}

pub fn start(given: Genesis) -> Result<Chain<Runtime>, String> {
    genesis::build(given).map(Chain::new)
}

/// The answer to `decode`.
pub fn recode(bytes: &[u8]) -> Value {
    match decode(bytes) {
        Ok(call) => json!({ "ok": true, "call": hex(call.encode()) }),
        Err(why) => json!({ "ok": false, "error": why }),
    }
}

pub fn answer(chain: &mut Chain<Runtime>, request: Request) -> Result<Value, String> {
    match request {
        Request::Dispatch { origin, call } => {
            Ok(chain.dispatch(origin_of(origin)?, decode(&call)?))
        }
        Request::Submit { signer, call, tip } => {
            Ok(chain.submit(signer.into(), decode(&call)?, tip.0))
        }
        Request::Advance { blocks } => chain.advance(blocks),
        Request::Bench { steps } => bench::bench(chain, steps),
        Request::Metadata { version } => {
            let metadata = chain.state.run(|| Runtime::metadata_at_version(version));
            let metadata = metadata.ok_or(format!("there is no metadata version {version}"))?;
            Ok(json!({ "metadata": hex(&*metadata) }))
        }
        _ => Err("only the dev and governance chains decode calls".into()),
    }
}
