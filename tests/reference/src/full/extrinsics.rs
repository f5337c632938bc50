//! `submit`: a call as a signed extrinsic.

use super::subject::{
    Executive, Extensions, Extrinsic, Runtime, RuntimeCall, RuntimeEvent, System,
};
use crate::{
    chain::{result_json, Chain},
    runtime::{AccountId, AnySignature, Balance},
};
use serde_json::{json, Value};
use sp_runtime::{generic::Era, transaction_validity::TransactionValidityError, MultiSignature};

/// An immortal extrinsic with an all-zero signature.
pub fn signed(signer: AccountId, nonce: u32, call: RuntimeCall, tip: Balance) -> Extrinsic {
    let extensions: Extensions = (
        frame_system::CheckNonZeroSender::new(),
        frame_system::CheckSpecVersion::new(),
        frame_system::CheckTxVersion::new(),
        frame_system::CheckGenesis::new(),
        frame_system::CheckMortality::from(Era::Immortal),
        frame_system::CheckNonce::from(nonce),
        frame_system::CheckWeight::new(),
        pallet_transaction_payment::ChargeTransactionPayment::from(tip),
        frame_system::WeightReclaim::new(),
    );
    let signature = AnySignature(MultiSignature::Sr25519([0; 64].into()));
    Extrinsic::new_signed(call, signer.into(), signature, extensions)
}

impl Chain<Runtime> {
    pub fn submit(&mut self, signer: AccountId, call: RuntimeCall, tip: Balance) -> Value {
        let answer = self.state.run(|| {
            let extrinsic = signed(signer.clone(), System::account_nonce(signer), call, tip);
            // A block author drops an invalid transaction along with whatever it wrote. It does so
            // from outside the runtime, which leaves the call all of FRAME's storage layers.
            sp_io::storage::start_transaction();
            match Executive::apply_extrinsic(extrinsic) {
                Ok(result) => {
                    sp_io::storage::commit_transaction();
                    let mut answer = result_json::<Runtime>(result);
                    answer["fee"] = json!(last_fee().map(|fee| fee.to_string()));
                    answer
                }
                Err(refusal) => {
                    sp_io::storage::rollback_transaction();
                    let name = match refusal {
                        TransactionValidityError::Invalid(why) => {
                            format!("InvalidTransaction.{why:?}")
                        }
                        TransactionValidityError::Unknown(why) => {
                            format!("UnknownTransaction.{why:?}")
                        }
                    };
                    json!({ "ok": false, "error": name })
                }
            }
        });
        self.with_effects(answer)
    }
}

fn last_fee() -> Option<Balance> {
    use pallet_transaction_payment::Event::TransactionFeePaid;
    System::read_events_no_consensus()
        .filter_map(|record| match record.event {
            RuntimeEvent::TransactionPayment(TransactionFeePaid { actual_fee, .. }) => {
                Some(actual_fee)
            }
            _ => None,
        })
        .last()
}
