// The dock's question as work for another thread. Nothing here touches a widget or a live layer.
#pragma once

#include "plugin/parameters.h"
#include "ui/answer.h"
#include "ui/question.h"

namespace slipmap {

struct Inquiry {
  PreparedJob prepared;
  Question question;
  QString crs;  ///< of the question's coordinates, as GDAL takes it
  Job section;  ///< the settings that only a section has

  /// The job, with its temporary inputs in the folder, the usual methods after the leading one, and
  /// none of the settings that have nothing to act on.
  [[nodiscard]] Job job(const QString& folder, const Monitor& monitor) const;

  /// Hands over each stage of the answer as it is reached. With `earlier`, an answer to the same
  /// question, a search is preceded by a look at that answer's surface.
  void answer(const AnswerPointer& earlier, const Monitor& monitor,
              const std::function<void(AnswerPointer)>& show) const;

  /// Writes a job file, and beside it the inputs that are not files yet.
  void saveJob(const QString& path, const Monitor& monitor) const;
};

}  // namespace slipmap
