// The scripts for Slurm, against stand-ins for its commands. scripts/slurm-demo uses the real ones.
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SlurmScriptsTest : public QObject {
  Q_OBJECT

  struct Cluster {
    Folder folder;

    Cluster() {
      write_raster(folder / "dem.tif", rough_slope(3, 0.35), {0, 0, 400, 160}, 5);
      write_text(folder / "scontrol", "#!/bin/sh\necho 'MaxArraySize            = 4'\n");
      write_text(folder / "scancel", "#!/bin/sh\necho \"cancel $*\" >>\"$LOG\"\n");
      write_text(folder / "sbatch",
                 "#!/bin/sh\ncase \"$*\" in *$REFUSED*) exit 1;; esac\nprintf '[%s]' \"$@\" "
                 ">>\"$LOG\"\necho >>\"$LOG\"\nwc -l <\"$LOG\"\n");
    }

    /// What the stand-ins were told comes after what was printed.
    [[nodiscard]] Ran submit(const std::string& more,
                             const std::string& refused = "nothing") const {
      return shell(folder / "",
                   "chmod +x s[bc]*; export PATH=$PWD:$PATH LOG=$PWD/log REFUSED=" + refused +
                       "; : >log; slipmap slurm --dem dem.tif --unit-weight 18 --cohesion 10 "
                       "--volume 2e3,1e4 --shape sphere --quality draft "
                       "--tile-size 16 --shards 7 --out out " +
                       more + "; cat log");
    }
  };

 private slots:
  void arrays_keep_to_the_limit_and_take_any_option() {
    const Ran ran = Cluster().submit(
        R"(--friction 20 --memory 2G --account 'a b' --sbatch='--qos=long --comment="$(false) x"')");
    for (const char* part : {"[--mem=2G][--account=a b][--qos=long][--comment=$(false) x]",
                             "[--array=1-3][--output=shard-%a.log][shard.sh][0]",
                             "[--array=1-1][--output=shard-6+%a.log][shard.sh][6]",
                             "[--dependency=afterok:1:2:3]", "as job 4"})
      CHECK_SAYS(ran.out, part);
  }

  void finished_shards_are_not_run_again_unless_the_job_has_changed() {
    const Cluster cluster;
    std::ignore = cluster.submit("--friction 20 --dry-run");
    QCOMPARE(
        shell_among_scripts(cluster.folder / "out/slurm", "SLURM_ARRAY_TASK_ID=2 sh shard.sh 3")
            .status,
        0);
    CHECK_SAYS(cluster.submit("--friction 20").out, "[--array=1-1,3-3][--output=shard-3+%a.log]");
    CHECK_SAYS(cluster.submit("--friction 21").out, "[--array=1-3][--output=shard-3+%a.log]");
  }

  void a_refused_merge_cancels_its_arrays() {
    const Ran ran = Cluster().submit("--friction 20", "merge.sh");
    CHECK_SAYS(ran.out, "cancel 1 2 3");
    CHECK_SAYS(ran.err, "are cancelled: 1 2 3");
  }
};

SLIPMAP_SUITE(SlurmScriptsTest);

}  // namespace slipmap::test

#include "slurm_test.moc"
