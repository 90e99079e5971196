//! Sets the owner and permissions of a new file. Nobody may read it who could not read the file that it was made from,
//! or the file that it replaces.

use std::fs::{File, Metadata};
use std::io;

/// Gives `file` the owner, mode and modification time of `input`. If it was not made from a file, it gets the owner
/// and mode of the file that it replaces.
pub fn inherit(file: &File, input: Option<&Metadata>, replaced: Option<&Metadata>) -> io::Result<()> {
    if let Some(original) = input.or(replaced) {
        copy_permissions(file, original, replaced)?;
    }
    match input {
        Some(input) => file.set_modified(input.modified()?),
        None => Ok(()),
    }
}

#[cfg(unix)]
fn copy_permissions(file: &File, original: &Metadata, replaced: Option<&Metadata>) -> io::Result<()> {
    use std::fs::Permissions;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    // Only a member of a group can give a file to it. If this fails, the mode below allows for the other group.
    let _ = fchown(file, None, Some(original.gid()));
    let group = file.metadata()?.gid();
    let allowed_by = |other: &Metadata| if other.gid() == group { other.mode() } else { for_any_group(other.mode()) };
    // The set-user-ID, set-group-ID and sticky bits are left out.
    let mut mode = allowed_by(original) & 0o777;
    if let Some(replaced) = replaced {
        mode &= allowed_by(replaced) | 0o700;
    }
    file.set_permissions(Permissions::from_mode(mode))?;
    // Only root can give a file to another user. For anyone else this fails, and the file stays theirs.
    let _ = fchown(file, Some(original.uid()), None);
    Ok(())
}

/// A mode that is safe under any group. When a file's group changes, users move between the classes "group" and
/// "others", so each class gets only the permissions that both had.
#[cfg(unix)]
fn for_any_group(mode: u32) -> u32 {
    let shared = (mode >> 3) & mode & 0o7;
    (mode & 0o700) | (shared << 3) | shared
}

/// Outside Unix, a file takes its access rules from its folder.
#[cfg(not(unix))]
fn copy_permissions(file: &File, original: &Metadata, _: Option<&Metadata>) -> io::Result<()> {
    file.set_permissions(original.permissions())
}

#[cfg(all(test, unix))]
mod tests {
    #[test]
    fn another_group_gains_nothing() {
        assert_eq!([0o640, 0o664, 0o604, 0o755].map(super::for_any_group), [0o600, 0o644, 0o600, 0o755]);
    }
}
