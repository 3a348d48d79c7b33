package org.tonthun.web.machinery.limits;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelper.SectionResolutionContext;
import io.quarkus.qute.SectionHelperFactory;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.tonthun.domain.effort.Effort;

/**
 * Makes each round of a template's loop a step of effort, so that a huge page is held or stopped like a calculation. It has
 * to be the loop itself: Qute notes what an expression throws, and renders on.
 */
@Singleton
class WatchedLoops implements SectionHelperFactory<SectionHelper> {
    private final LoopSectionHelper.Factory loops = new LoopSectionHelper.Factory();

    void register(@Observes EngineBuilder engine) {
        engine.addSectionHelper(this);
    }

    @Override
    public SectionHelper initialize(SectionInitContext context) {
        SectionHelper loop = loops.initialize(context);
        return rounds -> loop.resolve(new Counted(rounds));
    }

    @Override
    public List<String> getDefaultAliases() {
        return loops.getDefaultAliases();
    }

    @Override
    public ParametersInfo getParameters() {
        return loops.getParameters();
    }

    @Override
    public List<String> getBlockLabels() {
        return loops.getBlockLabels();
    }

    @Override
    public Scope initializeBlock(Scope outer, BlockInfo block) {
        return loops.initializeBlock(outer, block);
    }

    private record Counted(SectionResolutionContext rounds) implements SectionResolutionContext {
        @Override
        public CompletionStage<ResultNode> execute(SectionBlock block, ResolutionContext context) {
            Effort.spend(1);
            return rounds.execute(block, context);
        }

        @Override
        public CompletionStage<Map<String, Object>> evaluate(Map<String, Expression> expressions) {
            return rounds.evaluate(expressions);
        }

        @Override
        public ResolutionContext resolutionContext() {
            return rounds.resolutionContext();
        }

        @Override
        public ResolutionContext newResolutionContext(Object data, Map<String, SectionBlock> extendingBlocks) {
            return rounds.newResolutionContext(data, extendingBlocks);
        }

        @Override
        public Map<String, Object> getParameters() {
            return rounds.getParameters();
        }
    }
}
