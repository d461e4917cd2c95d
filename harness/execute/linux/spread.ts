import { CLOSE_ON_EXEC, cString, loadLibc } from "./libc.ts";

const GET_FLAGS = 0x80086601;
const SET_FLAGS = 0x40086602;
const TOP_OF_HIERARCHY = 0x20000;

/**
 * Tells the file system that the folders in `path` are unrelated, as `chattr +T` does, so that
 * ext4 gives each a region of its own. Without a journal, ext4 steps over every recently freed
 * inode of a region to make one file, and cases free thousands a second. Others ignore this.
 */
export function spreadSubfolders(path: string): void {
  const libc = loadLibc();
  const fd = libc?.open(cString(path), CLOSE_ON_EXEC) ?? -1;
  if (!libc || fd < 0) return;
  const flags = new Uint32Array(2);
  if (libc.ioctl(fd, GET_FLAGS, flags) === 0) {
    flags[0] |= TOP_OF_HIERARCHY;
    libc.ioctl(fd, SET_FLAGS, flags);
  }
  libc.close(fd);
}
