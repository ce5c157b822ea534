//! Joints and attachment points.

use crate::games::chrono_cross::names::{self, Anatomy};
use crate::games::chrono_cross::raw::ModelFile;
use crate::games::chrono_cross::space;
use crate::model::{Attachment, Joint, Model};

pub(super) fn add(file: &ModelFile, model: &mut Model) {
    let joint = |(index, record)| Joint { name: format!("Bone{index}"), parent: None, rest: space::rest(record) };
    model.joints = file.joints.iter().enumerate().map(joint).collect();
    for (joint, record) in model.joints.iter_mut().zip(&file.joints) {
        joint.parent = usize::try_from(record.parent).ok();
    }
    let world = model.bind_transforms();
    let mut points = Vec::new();
    for number in 0..file.fittings.anchors.len() {
        let anchor = file.fittings.anchor(number).filter(|anchor| usize::from(anchor.joint) < world.len());
        let attachment = anchor.map(|anchor| Attachment {
            name: names::anchor(number),
            joint: anchor.joint.into(),
            position: space::metres(anchor.position),
        });
        points.push(attachment.as_ref().map(|point| (point.joint, world[point.joint].apply(point.position))));
        model.attachments.extend(attachment);
    }
    let origins = world.iter().map(|joint| joint.translation).collect();
    // The surest come first, and a joint keeps its first name.
    for (joint, name) in (Anatomy { joints: &model.joints, origins, points }).roles().into_iter().rev() {
        model.joints[joint].name = name;
    }
}
