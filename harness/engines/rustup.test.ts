import { ACCEPTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { testWithShell } from "../testing/tools.js";

/** It notes each call, whether as itself or as a proxy, and knows only the toolchain `beta`. */
const RUSTUP = `#!/bin/sh
echo "$*" >> calls.txt
[ "$*" = "which --toolchain beta rustc" ] && echo "$PWD/real" && exit 0
echo "error: no such toolchain" >&2
exit 1
`;

function projectWithRustup(): Project {
  const tools = { "bin/rustup": RUSTUP, "bin/rustc": RUSTUP, real: "#!/bin/sh\n" };
  return new Project({ ...tools, "ui/a.rs": ACCEPTED_TEST, "ui/b.rs": ACCEPTED_TEST });
}

testWithShell("rustup is asked once for the real binary, and its proxy is never run", async (t) => {
  const project = projectWithRustup();
  t.like(await project.traitcheck(["ui", "--compiler", "bin/rustc +beta"]), { status: 0 });
  t.is(project.read("calls.txt"), "which --toolchain beta rustc\n");
});

testWithShell("a toolchain that is not installed is one clear message", async (t) => {
  t.like(await projectWithRustup().traitcheck(["ui", "--compiler", "bin/rustc +absent"]), {
    status: 2,
    stderr: 'error: cannot find the compiler `bin/rustc`: rustup says "error: no such toolchain"\n',
  });
});
